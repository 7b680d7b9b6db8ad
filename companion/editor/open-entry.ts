import { entryAt, findMarker } from "../../lib/core/notes/entry/find-entry";
import { lineNumber } from "../../lib/core/notes/lines";
import { readOutline } from "../../lib/core/notes/outline/outline";
import type { OperationArgs } from "../../lib/core/protocol/operations";
import { Refusal } from "../../lib/core/refusal";
import type { Notes } from "../config";
import { onDisk } from "../files/disk-folder";
import { locateEntry } from "../../lib/core/folder/changes/locate-entry";
import type { Note } from "../../lib/core/folder/note";
import { resolveNote } from "../files/resolve-note";
import { showNote } from "./show-file";

function lineOf({ text, format }: Note, id: string): number {
  const marker = findMarker(text, format, id) ?? 0;
  return lineNumber(text, entryAt(readOutline(text, format), marker)?.start ?? marker);
}

/** Shows an entry's line in an editor. With an id, it is looked for. */
export async function openEntry(
  notes: Notes,
  { file, line = 1, id }: OperationArgs<"openEntry">,
): Promise<null> {
  const note = id ? await locateEntry(onDisk(notes), id, file) : undefined;
  if (id && !note) throw new Refusal(`The entry is no longer in ${file} or your other notes.`);
  const path = await resolveNote(notes, note?.file ?? file);
  await showNote(notes, path, note && id ? lineOf(note, id) : line);
  return null;
}
