import type { OperationArgs } from "../../lib/delivery/operations";
import { lineNumber } from "../../lib/notes/lines";
import { Refusal } from "../../lib/notes/refusal";
import type { Notes } from "../config";
import { locateEntry } from "../files/locate-entry";
import { resolveNote } from "../files/resolve-note";
import { showFile } from "./show-file";

/** Shows an entry's line in the user's editor, or else in Emacs. With an id, it is looked for. */
export async function openEntry(
  notes: Notes,
  { file, line = 1, id }: OperationArgs<"openEntry">,
): Promise<null> {
  const held = id ? await locateEntry(notes, id, file) : undefined;
  if (id && !held) throw new Refusal(`The entry is no longer in ${file} or your other notes.`);
  const path = await resolveNote(notes, held?.note.file ?? file);
  const at = held ? lineNumber(held.note.text, held.span.start) : line;
  await showFile(notes, path, at);
  return null;
}
