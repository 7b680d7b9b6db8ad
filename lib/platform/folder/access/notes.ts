import { areSameBytes } from "../../../core/encoding/bytes";
import type { Change } from "../../../core/folder/folder";
import { assertNoteSize, keepsChanging, type Note, toNote } from "../../../core/folder/note";
import { type FileKind, notePath } from "../../../core/notes/note-path";
import { nameOf, onFile, sleep } from "./faults";
import { bytesOf, findFile, type Located, makeFile, replaceBytes, versionOf } from "./handles";
import { BROWSER_TOOLKIT } from "./toolkit";

const TRIES = 5;
/** An empty file this young may be in the middle of another program's save. */
const SAVING_MS = 250;
/** Within this time of a write, a second one may leave the file's date as it is. */
const COARSEST_DATE_MS = 2000;

interface Loaded {
  /** Its plain spelling. */
  path: string;
  note: Note;
  found?: Located & { seen: File };
}

async function load(
  top: FileSystemDirectoryHandle,
  file: string,
  kind?: FileKind,
): Promise<Loaded> {
  const path = notePath(file, kind);
  const located = await findFile(top, path);
  if (!located) return { path, note: toNote(BROWSER_TOOLKIT, file, undefined) };
  const seen = await located.handle.getFile();
  assertNoteSize(file, seen.size);
  return {
    path,
    note: toNote(BROWSER_TOOLKIT, file, await bytesOf(seen)),
    found: { ...located, seen },
  };
}

export function readNote(
  top: FileSystemDirectoryHandle,
  file: string,
  patience?: number,
): Promise<Note> {
  return onFile(file, async () => (await load(top, file)).note, patience);
}

async function isAsRead({ handle }: Located, { note, found }: Loaded): Promise<boolean> {
  const now = await handle.getFile();
  if (!found) return now.size === 0;
  if (versionOf(now) !== versionOf(found.seen)) return false;
  if (Date.now() - now.lastModified > COARSEST_DATE_MS) return true;
  // Its bytes take a while to read, so the date has the last look.
  const isSame = areSameBytes(await bytesOf(now), note.facts.read);
  return isSame && versionOf(await handle.getFile()) === versionOf(now);
}

/** False, with nothing changed, when another program came between. */
async function write(top: FileSystemDirectoryHandle, before: Loaded, note: Note): Promise<boolean> {
  const located = before.found ?? (await makeFile(top, before.path));
  const { parent, handle } = located;
  try {
    if (note.facts.exists) {
      return await replaceBytes(handle, note.bytes, () => isAsRead(located, before));
    }
    if (!(await isAsRead(located, before))) return false;
    await parent.removeEntry(handle.name);
    return true;
  } catch (error) {
    if (before.found && nameOf(error) === "NotFoundError") return false;
    // The browser makes a file empty first, and a failure must not leave it so.
    const isOurs = !before.found && (await isAsRead(located, before).catch(() => false));
    if (isOurs) await parent.removeEntry(handle.name).catch(() => undefined);
    throw error;
  }
}

/** The same for two spellings of one file, on a disk that ignores letter case too. */
function lockName(file: string, kind?: FileKind): string {
  return `baleen note ${notePath(file, kind).normalize("NFC").toLowerCase()}`;
}

export function updateNote<T>(
  top: FileSystemDirectoryHandle,
  file: string,
  change: (note: Note) => Change<T>,
  kind?: FileKind,
): Promise<T> {
  async function update(): Promise<T> {
    for (let tries = 0; tries < TRIES; tries++) {
      const before = await load(top, file, kind);
      const { size, lastModified = 0 } = before.found?.seen ?? {};
      if (!tries && size === 0 && Date.now() - lastModified < SAVING_MS) await sleep(SAVING_MS);
      const { note, result } = change(before.note);
      if (!note || (await write(top, before, note))) return result;
    }
    throw keepsChanging(file);
  }
  return navigator.locks.request(lockName(file, kind), () => onFile(file, update)) as Promise<T>;
}
