import { readNoteEntries } from "../entries/read-entries";
import type { LibraryResults, ReadNote, SentEntry } from "../../protocol/library";
import { messageOf, Refusal } from "../../refusal";
import type { Folder } from "../folder";
import { entryDigest } from "../changes/held-entry";
import { type ListedNote, listNotes, perNote } from "../list-notes";
import { readText } from "./read-text";

/** Leaves room in a message for JSON's escapes. */
const MAX_CHARACTERS_A_FILE = 48_000_000;
const CHARACTERS_AN_ENTRY = 200;
const MAX_TAGS = 20_000;

/** Only what the last listing gave can be read, so no request names a path of its own. */
let listed = { folder: "", notes: new Map<string, ListedNote>() };

async function list(folder: Folder): Promise<ListedNote[]> {
  const all = await listNotes(folder);
  listed = { folder: folder.key, notes: new Map(all.map((note) => [note.file, note])) };
  return all;
}

export async function noteVersions(
  folder: Folder,
  lastStamp: string,
): Promise<LibraryResults["listNotes"]> {
  const all = await list(folder);
  const stamp = folder.toolkit.digest(JSON.stringify(all));
  if (stamp === lastStamp) return { stamp };
  const versions = all.map(({ file, version, size }) => ({ file, version, bytes: size }));
  return { stamp, notes: versions };
}

async function entriesToSend(
  folder: Folder,
  source: ListedNote,
  known: Set<string>,
): Promise<SentEntry[]> {
  const { note } = await readText(folder, source);
  let size = 0;
  const read = readNoteEntries(note.file, note.text, note.format, true);
  const entries = read.entries.map(({ span, ...entry }) => {
    delete entry.headline;
    const hash = span && entryDigest(note, note.text.slice(span.start, span.end));
    const body = hash && known.has(hash) ? undefined : entry.body;
    const { title, url, heading, file } = entry;
    size += CHARACTERS_AN_ENTRY + (title + url + heading + file).length + (body?.length ?? 0);
    return { ...entry, digest: hash, body };
  });
  if (size <= MAX_CHARACTERS_A_FILE) return entries;
  throw new Refusal(`${note.file} is too large for the library. Split it, or use baleen search.`);
}

export async function readNotes(
  folder: Folder,
  files: string[],
  known: string[],
): Promise<ReadNote[]> {
  const isListed = listed.folder === folder.key && files.every((file) => listed.notes.has(file));
  if (!isListed) await list(folder);
  const digests = new Set(known);
  const read: ReadNote[] = [];
  for (const file of files) {
    const source = listed.notes.get(file);
    try {
      read.push({ file, entries: source ? await entriesToSend(folder, source, digests) : [] });
    } catch (error) {
      read.push({ file, entries: [], problem: messageOf(error) });
    }
  }
  return read;
}

const tagsOf = perNote(({ file, text, format }) => {
  const { entries } = readNoteEntries(file, text, format, true);
  const tags = entries.flatMap(({ tags: own, onlyFor }) => (onlyFor === "todo" ? [] : own));
  return [...tags, ...(entries[0]?.inherited ?? [])];
});

export async function noteTags(folder: Folder): Promise<string[]> {
  const uses = new Map<string, number>();
  for (const note of await listNotes(folder)) {
    for (const tag of (await tagsOf(folder, note)) ?? []) uses.set(tag, (uses.get(tag) ?? 0) + 1);
  }
  const ranked = [...uses].sort((a, b) => b[1] - a[1]);
  return ranked.slice(0, MAX_TAGS).map(([tag]) => tag);
}
