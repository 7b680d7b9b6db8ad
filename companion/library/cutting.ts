import type { OperationArgs } from "../../lib/delivery/operations";
import type { Cutting } from "../../lib/library/operations";
import { findMarker } from "../../lib/notes/entry/find-entry";
import type { Notes } from "../config";
import { withoutEntry } from "../files/edit-entry";
import { insertEntry } from "../files/insert-entry";
import { locateForSure } from "../files/locate-entry";
import { digest, splice } from "../files/note";
import { updateNote } from "../files/update-note";

const CONTEXT = 200;

/** At the end of a file there is less after the place, so text added since is noticed. */
function around(text: string, at: number): string {
  const sides = [text.slice(Math.max(0, at - CONTEXT), at), text.slice(at, at + CONTEXT)];
  return digest(JSON.stringify(sides));
}

/** What removing an entry would take out of its file. Nothing is written. */
export async function cuttingOf(
  notes: Notes,
  { id, file, receipt }: OperationArgs<"cutting">,
): Promise<Cutting | null> {
  const held = await locateForSure(notes, id, file);
  if (!held) return null;
  const { text } = held.note;
  const rest = withoutEntry(held, receipt).text;
  const length = text.length - rest.length;
  let at = Math.max(0, held.span.end - length);
  while (at < held.span.start && text[at] === rest[at]) at++;
  // Never between the halves of a surrogate pair.
  if (/[\ud800-\udbff]/.test(text.charAt(at - 1))) at--;
  const cut = text.slice(at, at + length);
  return { file: held.note.file, entry: held.text, text: cut, at, around: around(rest, at) };
}

/** Undoes a removal: to the byte while the place is as it was left, else under the heading. */
export async function putBack(
  notes: Notes,
  { id, heading, cutting }: OperationArgs<"putBack">,
): Promise<null> {
  const { file, entry, text, at } = cutting;
  const isBack = await updateNote(notes, file, (note) => {
    if (findMarker(note.text, note.format, id) !== undefined) return { result: true };
    if (at > note.text.length || around(note.text, at) !== cutting.around) return { result: false };
    return { note: splice(note, at, at, text), result: true };
  });
  if (!isBack) await insertEntry(notes, { id, file, heading, entry, newestFirst: false });
  return null;
}
