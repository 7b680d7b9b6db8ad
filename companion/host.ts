import { messageOf } from "../lib/notes/refusal";
import { noteHandlers } from "./host/note-handlers";
import { serve } from "./host/serve";

try {
  await serve(process.argv.slice(2), { ...noteHandlers });
} catch (error) {
  console.error(`baleen companion: ${messageOf(error)}`);
  process.exitCode = 1;
}
