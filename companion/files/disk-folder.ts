import { existsSync } from "node:fs";
import { join } from "node:path";
import { setImmediate, setTimeout } from "node:timers/promises";
import type { Folder } from "../../lib/core/folder/folder";
import { listNotes } from "../../lib/core/folder/list-notes";
import type { Notes } from "../config";
import { whereabouts } from "../emacs/buffer";
import { addAttachment } from "./attachments";
import { destinationOf, realPathOf } from "./file-name";
import { indexFile } from "./index-file";
import { seeFolder } from "./listing";
import { readNote } from "./read-note";
import { destinationPath, notesRoot, resolveNote } from "./resolve-note";
import { searchFiles } from "./segment-files";
import { NODE_TOOLKIT } from "./toolkit";
import { updateNote } from "./update-note";
import { topsOf, vaultsAbove } from "./vaults";
import { statsOf, versionOf } from "./writing/version";

/** A listing of this many notes takes a few milliseconds. */
const LISTS_AT_ONCE = 300;

/** A path of Emacs's as a destination's file. Nothing if it is in no folder that Baleen may use. */
export async function fileNameOf(notes: Notes, path: string): Promise<string | undefined> {
  const inside = await destinationOf(notes, path);
  if (inside) return inside;
  // A link in the notes folder may lead to it. A version holds the number of its file.
  const version = versionOf(statsOf(await realPathOf(path)));
  return (await listNotes(onDisk(notes))).find((listed) => listed.version === version)?.file;
}

async function unsavedHolder(
  notes: Notes,
  id: string,
): Promise<{ file: string } | "busy" | undefined> {
  const inEmacs = await whereabouts(notes, [id]);
  if (typeof inEmacs === "string") return inEmacs === "busy" ? inEmacs : undefined;
  const path = inEmacs.held[0]?.[1];
  const file = path && (await fileNameOf(notes, path));
  return file ? { file } : undefined;
}

/** Hard links are one file under several real paths. */
async function identify(notes: Notes, file: string): Promise<string> {
  const path = await resolveNote(notes, file);
  const { nlink = 1n, dev, ino } = statsOf(path) ?? {};
  return nlink > 1 ? `${dev} ${ino}` : path;
}

/** The notes folder through Node's files, and through Emacs where that has a note open. */
export function onDisk(notes: Notes): Folder {
  return {
    key: notes.folder,
    toolkit: NODE_TOOLKIT,
    index: indexFile(notes.folder),
    search: searchFiles(notes.folder),
    listsAtOnce: LISTS_AT_ONCE,
    // Work that has not begun keeps no companion running.
    pause: (ms) => (ms ? setTimeout(ms, undefined, { ref: false }) : setImmediate()),
    plainName: (file) => destinationPath(notes, file),
    has: async (file) => existsSync(join(notes.folder, file)),
    identify: (file) => identify(notes, file),
    top: async () => seeFolder(await notesRoot(notes)),
    read: (file, patience) => readNote(notes, file, patience),
    update: (file, change, kind) => updateNote(notes, file, change, kind),
    attach: (file, bytes) => addAttachment(notes, file, bytes),
    vaultsAbove: (file) => vaultsAbove(notes, file),
    tops: () => topsOf(notes),
    unsavedHolder: (id) => unsavedHolder(notes, id),
  };
}
