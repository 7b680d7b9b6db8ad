import { findMarker, markerIds } from "../../lib/notes/entry/find-entry";
import { Refusal } from "../../lib/notes/refusal";
import type { Notes } from "../config";
import { BUSY, whereabouts } from "../emacs/buffer";
import { type Held, heldIn } from "./edit-entry";
import { fileNameOf } from "./file-name";
import { listNotes, readListed } from "./list-notes";
import { readNote } from "./read-note";

/** `busy`: it was not found, but Emacs could not say what its buffers hold. */
async function search(
  notes: Notes,
  id: string,
  expected: string,
): Promise<Held | "busy" | undefined> {
  const there = heldIn(await readNote(notes, expected), id);
  if (there) return there;
  const inEmacs = await whereabouts(notes, [id]);
  const path = typeof inEmacs === "string" ? undefined : inEmacs.held[0]?.[1];
  const unsaved = path && (await fileNameOf(notes, path));
  if (unsaved) return heldIn(await readNote(notes, unsaved), id);
  for (const listed of await listNotes(notes)) {
    const note = readListed(listed);
    if (note && findMarker(note.text, note.format, id) !== undefined) return heldIn(note, id);
  }
  return inEmacs === "busy" ? inEmacs : undefined;
}

/** Finds an entry by its id: where it was put, else wherever in the folder it has been moved. */
export async function locateEntry(
  notes: Notes,
  id: string,
  expected: string,
): Promise<Held | undefined> {
  const found = await search(notes, id, expected);
  return found === "busy" ? undefined : found;
}

/** Like `locateEntry`, but it refuses rather than miss an entry that Emacs may hold. */
export async function locateForSure(
  notes: Notes,
  id: string,
  expected: string,
): Promise<Held | undefined> {
  const found = await search(notes, id, expected);
  if (found === "busy") throw new Refusal(BUSY);
  return found;
}

/** The ids of all entries on disk. */
export async function idsInFolder(notes: Notes): Promise<Set<string>> {
  const ids = new Set<string>();
  for (const listed of await listNotes(notes)) {
    const note = readListed(listed);
    if (note) markerIds(note.text, note.format).forEach((id) => ids.add(id));
  }
  return ids;
}
