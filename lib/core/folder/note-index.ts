/** A stored index of the notes' addresses, ids and outlines. It only says where to look. */
import { filedAddresses } from "../notes/entry/filed-addresses";
import { markerIds } from "../notes/entry/find-entry";
import { headingPaths, withBulletedHeadings } from "../notes/outline/heading-paths";
import { type Outline, readOutline } from "../notes/outline/outline";
import type { FileOutline } from "../protocol/notes";
import type { Folder, IndexRow } from "./folder";
import { detached, type ListedNote, listNotes, perNote, readForSure } from "./list-notes";
import type { Note } from "./note";

/** Bounds what the popup loads for completion. Any other heading can still be typed. */
const MAX_HEADINGS_A_FILE = 5000;
/** A refresh that is cut off keeps what it had read before its last save. */
const ROWS_A_SAVE = 2000;
const READ_AT_ONCE = 16;
/** A refresh in the background starts this long after its cause, so that a delivery goes first. */
const DELAY_MS = 2000;
const FRESH_MS = 60_000;
/** With no more changed notes than this, reading them each time costs less than a refresh. */
const FEW = 10;

const ID = "id ";

export const idKey = (id: string): string => ID + id;
export const isIdKey = (key: string): boolean => key.startsWith(ID);

function headingsIn(outline: Outline): string[] {
  const paths = [...new Set(headingPaths(withBulletedHeadings(outline)).values())].filter(Boolean);
  return paths.slice(0, MAX_HEADINGS_A_FILE);
}

function rowOf({ file, version }: ListedNote, note: Note | undefined): IndexRow {
  if (!note) return { file, version, keys: [], headings: [] };
  const outline = readOutline(note.text, note.format);
  const ids = Array.from(markerIds(note.text, note.format), idKey);
  const headings = headingsIn(outline);
  return detached({ file, version, keys: [...filedAddresses(outline).keys(), ...ids], headings });
}

/** Reads a few notes side by side, and lets other work go first between such runs. */
async function readEach<T>(
  folder: Folder,
  notes: ListedNote[],
  read: (note: ListedNote) => Promise<T>,
): Promise<T[]> {
  const results: T[] = [];
  for (let from = 0; from < notes.length; from += READ_AT_ONCE) {
    results.push(...(await Promise.all(notes.slice(from, from + READ_AT_ONCE).map(read))));
    await folder.pause(0);
  }
  return results;
}

async function refresh(folder: Folder): Promise<void> {
  const refreshedAt = Date.now();
  const listed = await listNotes(folder);
  const known = await folder.index.versions();
  const changed = listed.filter(({ file, version }) => known.get(file) !== version);
  // A file that is held keeps its old row, and so is read again the next time.
  const read = (each: ListedNote): Promise<IndexRow[]> =>
    readForSure(folder, each, 0).then(
      (note) => [rowOf(each, note)],
      () => [],
    );
  let rows: IndexRow[] = [];
  for (let from = 0; from < changed.length; from += ROWS_A_SAVE) {
    if (rows.length) await folder.index.change(rows, []);
    rows = (await readEach(folder, changed.slice(from, from + ROWS_A_SAVE), read)).flat();
  }
  const present = new Set(listed.map(({ file }) => file));
  const gone = [...known.keys()].filter((file) => !present.has(file));
  await folder.index.change(rows, gone, { notes: listed.length, refreshedAt });
}

const turns = new Map<string, { running: Promise<void>; next?: Promise<void> }>();

/** Reads what has changed. One that is under way may have listed too early, so another follows. */
export function refreshIndex(folder: Folder): Promise<void> {
  const start = (): Promise<void> => {
    const turn: { running: Promise<void>; next?: Promise<void> } = {
      running: refresh(folder).finally(() => {
        if (!turn.next) turns.delete(folder.key);
      }),
    };
    turns.set(folder.key, turn);
    return turn.running;
  };
  const turn = turns.get(folder.key);
  return turn ? (turn.next ??= turn.running.then(start, start)) : start();
}

const planned = new Set<string>();

function refreshLater(folder: Folder): void {
  if (planned.has(folder.key) || turns.has(folder.key)) return;
  planned.add(folder.key);
  void folder
    .pause(DELAY_MS)
    .then(() => refreshIndex(folder))
    // Whatever is wrong with the folder is for the next request to say.
    .catch(() => undefined)
    .finally(() => planned.delete(folder.key));
}

/**
 * Whether the index must answer alone, as a listing of more than `limit` notes would take too long.
 * It is then refreshed in the background, unless that was done a moment ago.
 */
export async function leansOnIndex(folder: Folder, limit: number): Promise<boolean> {
  const state = await folder.index.state();
  if (limit && (!state || state.notes <= limit)) return false;
  if (Math.abs(Date.now() - (state?.refreshedAt ?? 0)) > FRESH_MS) refreshLater(folder);
  return true;
}

/** Every note that could have a key now: those that had it, and those that have changed since. */
export async function notesThatMayHave(folder: Folder, key: string): Promise<ListedNote[]> {
  const listed = await listNotes(folder);
  const known = await folder.index.versions();
  const had = new Set(await folder.index.filesWith(key));
  const isChanged = ({ file, version }: ListedNote): boolean => known.get(file) !== version;
  if (listed.filter(isChanged).length > FEW) refreshLater(folder);
  return listed.filter((each) => had.has(each.file) || isChanged(each));
}

export async function freshRows(folder: Folder): Promise<IndexRow[]> {
  await refreshIndex(folder);
  return folder.index.rows();
}

const headingsOf = perNote(({ text, format }) => headingsIn(readOutline(text, format)));

/** Every note's headings as they are now. The rest of a changed note's row is left for later. */
export async function freshOutlines(folder: Folder): Promise<FileOutline[]> {
  const listed = await listNotes(folder);
  const rows = new Map((await folder.index.rows()).map((row) => [row.file, row]));
  const changed = listed.filter(({ file, version }) => rows.get(file)?.version !== version);
  const read = await readEach(folder, changed, (each) => headingsOf(folder, each));
  const now = new Map(changed.map(({ file }, at) => [file, read[at]]));
  if (changed.length > FEW) refreshLater(folder);
  return listed.map(({ file }) => ({
    file,
    headings: now.get(file) ?? rows.get(file)?.headings ?? [],
  }));
}
