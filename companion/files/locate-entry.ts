import { findMarker } from "../../lib/notes/entry/find-entry";
import type { Notes } from "../config";
import { type Held, heldIn } from "./edit-entry";
import { listNotes, readListed } from "./list-notes";
import { readNote } from "./update-note";

/** Finds an entry by its id: where it was put, else wherever in the folder it has been moved. */
export async function locateEntry(
  notes: Notes,
  id: string,
  expected: string,
): Promise<Held | undefined> {
  const there = heldIn(await readNote(notes, expected), id);
  if (there) return there;
  for (const listed of await listNotes(notes)) {
    const note = readListed(listed);
    if (note && findMarker(note.text, note.format, id) !== undefined) return heldIn(note, id);
  }
  return undefined;
}
