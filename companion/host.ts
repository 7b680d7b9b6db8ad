import { messageOf } from "../lib/notes/refusal";
import { dictHandlers } from "./dict/handlers";
import { noteHandlers } from "./host/note-handlers";
import { serve } from "./host/serve";
import { libraryHandlers } from "./library/handlers";
import { transferHandlers } from "./transfer/handlers";

try {
  await serve(process.argv.slice(2), {
    ...noteHandlers,
    ...dictHandlers,
    ...transferHandlers,
    ...libraryHandlers,
  });
} catch (error) {
  console.error(`baleen companion: ${messageOf(error)}`);
  process.exitCode = 1;
}
