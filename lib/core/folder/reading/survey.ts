import { markerIds } from "../../notes/entry/find-entry";
import { readOutline } from "../../notes/outline/outline";
import type { FileOutline } from "../../protocol/notes";
import type { Destination } from "../../routing/rule";
import type { Suggestion } from "../../routing/suggestion";
import { isLeftOut } from "../app/left-out";
import { readApp } from "../app/read-app";
import type { Folder } from "../folder";
import { findHomes } from "../homes";
import { isIdKey } from "../index-row";
import { listNotes, perNote } from "../list-notes";
import { freshOutlines, freshRows, leansOnIndex } from "../note-index";
import { placedLinks } from "../placed-links";
import { destinationIn } from "../safe-name";

/** Completion waits for a listing of this many notes. */
const LISTED_FOR_COMPLETION = 1000;

/** The key of every address that the notes keep, whoever filed it. */
export async function filedKeys(folder: Folder): Promise<string[]> {
  const keys = new Set((await freshRows(folder)).flatMap((row) => row.keys));
  return [...keys].filter((key) => !isIdKey(key));
}

/** The ids of the entries that a file still has. */
export async function entryIds(folder: Folder, file: string): Promise<string[]> {
  const { text, format } = await folder.read(await destinationIn(folder, file));
  return [...markerIds(text, format)];
}

const linksOf = perNote(({ file, text, format }) => placedLinks(file, readOutline(text, format)));

/** Where each site's links live. The inbox, and other places in `except`, are no site's home. */
export async function siteHomes(folder: Folder, except: Destination[]): Promise<Suggestion[]> {
  const links = [];
  const app = await readApp(folder);
  for (const note of await listNotes(folder)) {
    if (!isLeftOut(app, note.file)) links.push((await linksOf(folder, note)) ?? []);
  }
  return findHomes(links.flat(), except);
}

/** Each note's headings, the notes at the top first. Templates and excluded files are none. */
export async function outlines(folder: Folder): Promise<FileOutline[]> {
  const isStored = !folder.listsAtOnce && (await leansOnIndex(folder, LISTED_FOR_COMPLETION));
  const rows = await (isStored ? folder.index.rows() : freshOutlines(folder));
  const app = await readApp(folder);
  return rows
    .filter(({ file }) => !isLeftOut(app, file))
    .map(({ file, headings }) => ({ depth: file.split("/").length, outline: { file, headings } }))
    .sort((a, b) => a.depth - b.depth || (a.outline.file < b.outline.file ? -1 : 1))
    .map(({ outline }) => outline);
}
