/** Keeps the notes' stored index fresh, and says by it where to look for an address or an id. */
import { readOutline } from "../notes/outline/outline";
import type { FileOutline } from "../protocol/notes";
import type { Progress } from "../search/stored/stored-index";
import type { Folder, IndexRow } from "./folder";
import { headingsIn } from "./index-row";
import { type ListedNote, listNotes, perNote, readEach } from "./list-notes";
import { type Purpose, scan } from "./scan";

/** A refresh in the background starts this long after its cause, so that a delivery goes first. */
const DELAY_MS = 2000;
const FRESH_MS = 60_000;
/** With no more changed notes than this, reading them each time costs less than a refresh. */
const FEW = 10;

interface Turn {
  running: Promise<void>;
  progress: Progress;
  next?: { purpose: Purpose; running: Promise<void> };
}

const turns = new Map<string, Turn>();

function start(folder: Folder, purpose: Purpose): Promise<void> {
  const progress = { done: 0, total: 0 };
  const running = scan(folder, purpose, progress).finally(() => {
    if (!turn.next) turns.delete(folder.key);
  });
  const turn: Turn = { running, progress };
  turns.set(folder.key, turn);
  return running;
}

/** Reads what has changed. One that is under way may have listed too early, so another follows. */
export function refreshIndex(folder: Folder, purpose: Purpose = "both"): Promise<void> {
  const turn = turns.get(folder.key);
  if (!turn) return start(folder, purpose);
  const follow = (): Promise<void> => start(folder, turn.next?.purpose ?? purpose);
  turn.next ??= { purpose, running: turn.running.then(follow, follow) };
  if (turn.next.purpose !== purpose) turn.next.purpose = "both";
  return turn.next.running;
}

export function refreshUnderWay(
  folder: Folder,
): { ends: Promise<void>; progress: Progress } | undefined {
  const turn = turns.get(folder.key);
  return turn && { ends: (turn.next ?? turn).running, progress: turn.progress };
}

const planned = new Set<string>();

function refreshLater(folder: Folder): void {
  if (planned.has(folder.key) || turns.has(folder.key)) return;
  planned.add(folder.key);
  void folder
    .pause(DELAY_MS)
    .then(() => refreshIndex(folder, "addresses"))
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
  await refreshIndex(folder, "addresses");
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
