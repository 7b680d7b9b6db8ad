/** One pass over the notes that have changed feeds both parts of the index: addresses and words. */
import type { Source } from "../search/stored/doc";
import { FULL_SEGMENT, type Progress } from "../search/stored/stored-index";
import { isLeftOut } from "./app/left-out";
import { readApp } from "./app/read-app";
import type { Folder, IndexRow } from "./folder";
import { rowOf } from "./index-row";
import { type ListedNote, listNotes, type PassedOver, readEach, readForSure } from "./list-notes";
import { sourceOf } from "./note-source";
import { notSearched } from "./reading/read-text";

/**
 * What a scan is for. A capture needs only the "addresses", and must not wait for words to be
 * indexed. A "search" leaves the addresses alone unless it has notes to read anyway. A
 * "glance" is a search that a capture may follow at once, so it does not read a large note again.
 */
export type Purpose = "addresses" | "search" | "glance" | "both";

const LARGE_NOTE = 300_000;

/** A scan that is cut off keeps what it had read before its last save. */
const NOTES_A_SAVE = 2500;

function* inBatches(notes: ListedNote[]): Generator<ListedNote[]> {
  let [batch, bytes] = [[] as ListedNote[], 0];
  for (const note of notes) {
    if (batch.length === NOTES_A_SAVE || (batch.length && bytes + note.size > FULL_SEGMENT)) {
      yield batch;
      [batch, bytes] = [[], 0];
    }
    batch.push(note);
    bytes += note.size;
  }
  if (batch.length) yield batch;
}

/** Drops from the search index what is gone, and gives the notes that it lacks. */
async function lackingWords(
  folder: Folder,
  listed: ListedNote[],
  passedOver: PassedOver[],
  purpose: Purpose,
): Promise<Set<ListedNote>> {
  const [app, known] = await Promise.all([readApp(folder), folder.search.versions()]);
  const isWanted = ({ file }: { file: string }): boolean => !isLeftOut(app, file);
  const [notes, unread] = [listed.filter(isWanted), passedOver.filter(isWanted)];
  const present = new Set([...notes, ...unread].map(({ file }) => file));
  const problems = unread
    .filter(({ file, cause }) => known.get(file) !== cause)
    .map(({ file, cause }): Source => {
      return { name: file, version: cause, docs: [], problem: notSearched(file, cause) };
    });
  const gone = [...known.keys()].filter((file) => !present.has(file));
  await folder.search.change(problems, gone);
  if (gone.length) await folder.search.tidy();
  const mayWait = ({ file, size }: ListedNote): boolean =>
    purpose === "glance" && size > LARGE_NOTE && known.has(file);
  return new Set(notes.filter((each) => known.get(each.file) !== each.version && !mayWait(each)));
}

async function read(
  folder: Folder,
  listed: ListedNote,
  needs: { row: boolean; words: boolean },
): Promise<{ row?: IndexRow; source?: Source }> {
  let bytes: ReturnType<ListedNote["bytes"]> | undefined;
  const once: ListedNote = { ...listed, bytes: (patience) => (bytes ??= listed.bytes(patience)) };
  const source = needs.words ? await sourceOf(folder, once) : undefined;
  if (!needs.row) return { source };
  // A file that is held keeps its old row, and so is read again the next time.
  const row = await readForSure(folder, once, 0).then(
    (note) => rowOf(listed, note),
    () => undefined,
  );
  return { row, source };
}

export async function scan(folder: Folder, purpose: Purpose, progress: Progress): Promise<void> {
  const refreshedAt = Date.now();
  const passedOver: PassedOver[] = [];
  const listed = await listNotes(folder, passedOver);
  const forWords =
    purpose === "addresses" ? new Set() : await lackingWords(folder, listed, passedOver, purpose);
  if ((purpose === "search" || purpose === "glance") && !forWords.size) return;
  const known = await folder.index.versions();
  const lacksRow = ({ file, version }: ListedNote): boolean => known.get(file) !== version;
  const changed = listed.filter((each) => lacksRow(each) || forWords.has(each));
  progress.total = changed.length;
  // The library and the worker may scan at once. From opposite ends, each spares the other half.
  if (purpose === "both") changed.reverse();
  let rows: IndexRow[] = [];
  for (const batch of inBatches(changed)) {
    if (rows.length) await folder.index.change(rows, []);
    const meanwhile = progress.done && forWords.size ? await folder.search.versions() : undefined;
    const results = await readEach(folder, batch, (each) => {
      const words = forWords.has(each) && meanwhile?.get(each.file) !== each.version;
      return read(folder, each, { row: lacksRow(each), words }).finally(() => progress.done++);
    });
    rows = results.flatMap(({ row }) => row ?? []);
    await folder.search.change(results.flatMap(({ source }) => source ?? []));
  }
  const present = new Set(listed.map(({ file }) => file));
  const gone = [...known.keys()].filter((file) => !present.has(file));
  await folder.index.change(rows, gone, { notes: listed.length, refreshedAt });
  if (forWords.size) await folder.search.tidy();
}
