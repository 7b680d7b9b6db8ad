import { holdsCopies, isCopyByName, isCopyByText, possibleOriginals } from "../notes/copies";
import { formatOf } from "../notes/format";
import type { Child, Folder, SeenFile, SeenFolder } from "./folder";
import { MAX_NOTE_BYTES, type Note, toNote } from "./note";
import { NOT_NOTES } from "./walk";

export interface ListedNote extends SeenFile {
  file: string;
}

/** A note that a listing leaves out, and why. */
export interface PassedOver {
  file: string;
  cause: string;
}

interface Subfolder extends SeenFolder {
  prefix: string;
}

/** Files that are looked at side by side. Between two such runs, a capture gets its turn. */
const RUN = 128;
const READ_AT_ONCE = 16;

/** For a search that must miss nothing: it refuses a file that another program keeps holding. */
export async function readForSure(
  folder: Folder,
  listed: ListedNote,
  patience?: number,
): Promise<Note | undefined> {
  const bytes = await listed.bytes(patience);
  try {
    return bytes && toNote(folder.toolkit, listed.file, bytes);
  } catch {
    // It is binary or encrypted.
    return undefined;
  }
}

/** A listed note, unless it is held, unreadable, binary or encrypted. */
export function readListed(folder: Folder, listed: ListedNote): Promise<Note | undefined> {
  return readForSure(folder, listed, 0).catch(() => undefined);
}

/** Reads a few notes side by side, and lets other work go first between such runs. */
export async function readEach<T>(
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

/** Remembers what `derive` makes of each note, until the note changes. */
export function perNote<T>(
  derive: (note: Note) => T,
): (folder: Folder, listed: ListedNote) => Promise<T | undefined> {
  const known = new Map<string, { version: string; value: T }>();
  return async (folder, listed) => {
    const key = `${folder.key}\n${listed.file}`;
    const cached = known.get(key);
    if (cached?.version === listed.version) return cached.value;
    const note = await readListed(folder, listed);
    if (!note) return undefined;
    const value = detached(derive(note));
    known.set(key, { version: listed.version, value });
    return value;
  };
}

/** A slice of a string keeps the whole file in memory; a copy does not. */
export function detached<T>(value: T): T {
  return JSON.parse(JSON.stringify(value)) as T;
}

const comparisons = new Map<string, { versions: string; isCopy: boolean }>();

async function isVersionOf(
  folder: Folder,
  one: ListedNote,
  original: ListedNote,
): Promise<boolean> {
  const key = [folder.key, one.file, original.file].join("\n");
  const versions = one.version + original.version;
  const known = comparisons.get(key);
  if (known?.versions === versions) return known.isCopy;
  const [note, theirs] = [await readListed(folder, one), await readListed(folder, original)];
  if (!note || !theirs) return false;
  const isCopy = isCopyByText({ name: note.file, text: note.text }, theirs.text, note.format);
  comparisons.set(key, { versions, isCopy });
  return isCopy;
}

async function withoutCopies(
  folder: Folder,
  found: Map<string, ListedNote>,
): Promise<ListedNote[]> {
  const names = new Set(found.keys());
  const notes: ListedNote[] = [];
  for (const [name, listed] of found) {
    let isCopy = false;
    for (const original of possibleOriginals(name, names)) {
      isCopy ||= await isVersionOf(folder, listed, found.get(original) as ListedNote);
    }
    if (!isCopy) notes.push(listed);
  }
  return notes;
}

function wantedAmong(children: Child[]): Child[] {
  const names = new Set(children.map(({ name }) => name));
  return children
    .filter(({ name, isFile }) => !NOT_NOTES.test(name) && (!isFile || formatOf(name)))
    .filter(({ name }) => !isCopyByName(name, names))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** Every note in the folder, through links too, but for copies and what cannot be listed. */
export async function listNotes(
  folder: Folder,
  passedOver: PassedOver[] = [],
): Promise<ListedNote[]> {
  const listed: ListedNote[][] = [];
  const visited = new Set<string>();
  const folders: Subfolder[] = [{ ...(await folder.top()), prefix: "" }];
  let sincePause = 0;
  for (const { key, children, prefix } of folders) {
    if (visited.has(key)) continue;
    visited.add(key);
    const inside = await children();
    if (!inside) passedOver.push({ file: prefix || "./", cause: "the folder may not be read" });
    const wanted = wantedAmong(inside ?? []);
    const found = new Map<string, ListedNote>();
    for (let from = 0; from < wanted.length; from += RUN) {
      if (sincePause > RUN) await folder.pause((sincePause = 0));
      const run = wanted.slice(from, from + RUN);
      const seen = await Promise.all(run.map(({ name, look }) => look(prefix + name)));
      sincePause += run.length;
      run.forEach(({ name }, index) => {
        const [each, file] = [seen[index], prefix + name];
        if (each && "children" in each) {
          if (!holdsCopies(file)) folders.push({ ...each, prefix: `${file}/` });
        } else if (each && formatOf(name) && each.size <= MAX_NOTE_BYTES) {
          found.set(name, { file, version: each.version, size: each.size, bytes: each.bytes });
        } else if (formatOf(name)) {
          const cause = each ? "it is larger than 256 MB" : "it may not be read, or leads nowhere";
          passedOver.push({ file, cause });
        }
      });
    }
    listed.push(await withoutCopies(folder, found));
  }
  return listed.flat();
}
