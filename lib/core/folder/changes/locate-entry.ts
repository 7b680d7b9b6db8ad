import { findMarker, markerIds } from "../../notes/entry/find-entry";
import { Refusal } from "../../refusal";
import type { Folder } from "../folder";
import { listNotes, readForSure } from "../list-notes";
import type { Note } from "../note";
import { idKey } from "../index-row";
import { notesThatMayHave } from "../note-index";

export const BUSY = "Emacs is busy and does not answer. Let it finish, or press C-g in it.";

function hasEntry(note: Note, id: string): boolean {
  return findMarker(note.source, note.format, id) !== undefined;
}

/** `busy`: it was not found, but the editor could not say what it holds. */
async function search(
  folder: Folder,
  id: string,
  expected: string[],
): Promise<Note | "busy" | undefined> {
  for (const file of expected) {
    const note = await folder.read(file);
    if (hasEntry(note, id)) return note;
  }
  const unsaved = await folder.unsavedHolder?.(id);
  if (typeof unsaved === "object") return folder.read(unsaved.file);
  for (const listed of await notesThatMayHave(folder, idKey(id))) {
    const note = await readForSure(folder, listed);
    if (note && hasEntry(note, id)) return note;
  }
  return unsaved;
}

/** The note with an entry's id: where it was put, else wherever in the folder it has been moved. */
export async function locateEntry(
  folder: Folder,
  id: string,
  ...expected: string[]
): Promise<Note | undefined> {
  const found = await search(folder, id, expected);
  return found === "busy" ? undefined : found;
}

/** Like `locateEntry`, but it refuses rather than miss an entry that Emacs may hold. */
export async function locateForSure(
  folder: Folder,
  id: string,
  ...expected: string[]
): Promise<Note | undefined> {
  const found = await search(folder, id, expected);
  if (found === "busy") throw new Refusal(BUSY);
  return found;
}

/** The ids of all entries on disk. */
export async function idsInFolder(folder: Folder): Promise<Set<string>> {
  const ids = new Set<string>();
  for (const listed of await listNotes(folder)) {
    const note = await readForSure(folder, listed);
    if (note) markerIds(note.text, note.format).forEach((id) => ids.add(id));
  }
  return ids;
}
