import type { NoteResults } from "../../lib/delivery/protocol";
import { POPUP_PATIENCE_MS } from "../../lib/emacs/operations";
import { addressKey } from "../../lib/notes/address";
import { filedAddresses } from "../../lib/notes/entry/filed-addresses";
import { lineNumber } from "../../lib/notes/lines";
import { pathAt } from "../../lib/notes/outline/heading-paths";
import { readOutline } from "../../lib/notes/outline/outline";
import type { Notes } from "../config";
import { fileNameOf } from "../files/file-name";
import { readNote } from "../files/read-note";
import { askEmacs } from "./ask-emacs";

/** Where a buffer with unsaved changes keeps this address. */
export async function findUnsavedAddress(
  notes: Notes,
  url: string,
): Promise<NoteResults["findAddress"]> {
  const reply = await askEmacs<string[]>(notes, { op: "unsaved" }, POPUP_PATIENCE_MS);
  for (const path of typeof reply === "string" ? [] : reply.result) {
    const file = await fileNameOf(notes, path);
    const note = file && (await readNote(notes, file, POPUP_PATIENCE_MS).catch(() => undefined));
    if (!note) continue;
    const outline = readOutline(note.text, note.format);
    const at = filedAddresses(outline).get(addressKey(url));
    if (at === undefined) continue;
    return { file: note.file, heading: pathAt(outline, at), line: lineNumber(note.text, at) };
  }
  return null;
}
