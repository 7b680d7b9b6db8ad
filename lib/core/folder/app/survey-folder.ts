import { DENOTE_ID } from "../../notes/denote";
import { sourceAt } from "../../notes/entry/filed-addresses";
import { formatOf } from "../../notes/format";
import { readOutline } from "../../notes/outline/outline";
import type { FolderSurvey } from "../../protocol/app";
import type { Child, Folder } from "../folder";
import { readListed } from "../list-notes";
import { findInbox } from "./inbox";
import { isLeftOut } from "./left-out";
import { type Named, namesByFolder } from "./names";
import { readApp } from "./read-app";

/** So many notes of so many folders are read to see which holds the clippings. */
const SAMPLE = 8;
const FOLDERS = 100;
const CLIPPINGS = /(^|\/)[\W\d_]*((web[ _-]?)?clip(ping)?s?|web[ _-]?clipper)\/$/i;
/** Other programs fill these, and write over what they find. */
const SYNCED = /(^|\/)[\W\d_]*(readwise|omnivore|matter|kindle|raindrop|zotero|hypothesis)/i;
const ROAM_NAME = /^\d{14}-.*\.org$/;

async function isClipping(folder: Folder, prefix: string, { name, look }: Child): Promise<boolean> {
  const seen = await look(prefix + name);
  const note =
    seen && "bytes" in seen && (await readListed(folder, { ...seen, file: prefix + name }));
  return Boolean(note && sourceAt(readOutline(note.text, note.format)) !== undefined);
}

/** About how many of a folder's notes are clipped pages; none unless most are. */
async function clippingsIn(folder: Folder, { prefix, notes }: Named): Promise<number> {
  const sample = notes.filter((_, index) => index % Math.ceil(notes.length / SAMPLE) === 0);
  const found = await Promise.all(sample.map((note) => isClipping(folder, prefix, note)));
  const share = found.filter(Boolean).length / (sample.length || 1);
  return share >= 0.5 ? share * notes.length : 0;
}

/** A folder that is named for clippings and has some, else the one with the most, else such a name. */
async function findClippings(folder: Folder, folders: Named[]): Promise<string | undefined> {
  const others = folders.filter(({ prefix }) => prefix && !SYNCED.test(prefix));
  const named = others.filter(({ prefix }) => CLIPPINGS.test(prefix));
  const largest = others.toSorted((a, b) => b.notes.length - a.notes.length).slice(0, FOLDERS);
  for (const candidates of [named, largest]) {
    const counts: number[] = [];
    for (const each of candidates) counts.push(await clippingsIn(folder, each));
    const most = Math.max(0, ...counts);
    if (most) return candidates[counts.indexOf(most)]?.prefix;
  }
  return named[0]?.prefix;
}

/** The folder with the most notes that are named in this way, if a third of all notes are. */
function homeOf(folders: Named[], pattern: RegExp): string | undefined {
  const counts = folders.map(({ notes }) => notes.filter(({ name }) => pattern.test(name)).length);
  const all = folders.reduce((sum, { notes }) => sum + notes.length, 0);
  const most = counts.reduce((best, count) => Math.max(best, count), 0);
  const named = counts.reduce((sum, count) => sum + count, 0);
  if (!most || named * 3 < all) return undefined;
  return counts[0] ? "" : folders[counts.indexOf(most)]?.prefix;
}

/** What the notes' names, and a few of the notes, show of the user's habits. */
export async function surveyFolder(folder: Folder): Promise<FolderSurvey> {
  const app = await readApp(folder);
  const folders = (await namesByFolder(folder))
    .filter(({ prefix }) => !prefix || !isLeftOut(app, prefix))
    .map(({ prefix, notes }) => ({
      prefix,
      notes: notes.filter(({ name }) => !isLeftOut(app, prefix + name)),
    }));
  const formats = folders.flatMap(({ notes }) => notes.map(({ name }) => formatOf(name)));
  const org = formats.filter((format) => format === "org").length;
  const md = formats.length - org;
  return {
    md,
    org,
    inbox: await findInbox(folder, `inbox.${app.format ?? (org > md ? "org" : "md")}`),
    clippings: app.kind === "obsidian" ? await findClippings(folder, folders) : undefined,
    denote: homeOf(folders, DENOTE_ID),
    roam: homeOf(folders, ROAM_NAME),
  };
}
