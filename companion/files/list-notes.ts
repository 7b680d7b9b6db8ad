import { type Dirent, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { formatOf } from "../../lib/notes/format";
import type { Notes } from "../config";
import { type Note, toNote } from "./note";
import { MAX_NOTE_BYTES } from "./read-note";
import { versionOf } from "./replace-file";
import { notesRoot } from "./resolve-note";

export interface ListedNote {
  file: string;
  path: string;
  version: string;
}

/** Hidden folders, Emacs's lock and auto-save files, and other programs' copies of notes. */
const SKIPPED = /^[.#]|^node_modules$|\.sync-conflict-/;

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** Every note in the folder, through links too. What cannot be read is passed over. */
export async function listNotes(notes: Notes): Promise<ListedNote[]> {
  const listed: ListedNote[] = [];
  const seen = new Set<string>();
  const folders = [{ path: await notesRoot(notes), prefix: "" }];
  const byName = (a: Dirent, b: Dirent): number => (a.name < b.name ? -1 : 1);
  for (const folder of folders) {
    if (seen.has(folder.path)) continue;
    seen.add(folder.path);
    const entries = attempt(() => readdirSync(folder.path, { withFileTypes: true })) ?? [];
    for (const entry of entries.sort(byName)) {
      if (SKIPPED.test(entry.name) || (entry.isFile() && !formatOf(entry.name))) continue;
      const own = join(folder.path, entry.name);
      const path = entry.isSymbolicLink() ? attempt(() => realpathSync(own)) : own;
      const stats = path && attempt(() => statSync(path, { bigint: true }));
      if (!stats) continue;
      const file = folder.prefix + entry.name;
      if (stats.isDirectory()) folders.push({ path, prefix: `${file}/` });
      else if (stats.isFile() && formatOf(file) && stats.size <= MAX_NOTE_BYTES) {
        listed.push({ file, path, version: versionOf(stats) });
      }
    }
  }
  return listed;
}

/** A listed note, unless it is unreadable, binary or encrypted. */
export function readListed({ file, path }: ListedNote): Note | undefined {
  return attempt(() => toNote(file, readFileSync(path)));
}

/** Remembers what `derive` makes of each note, until the note changes. */
export function perNote<T>(derive: (note: Note) => T): (listed: ListedNote) => T | undefined {
  const known = new Map<string, { version: string; value: T | undefined }>();
  return (listed) => {
    const cached = known.get(listed.path);
    if (cached?.version === listed.version) return cached.value;
    const note = readListed(listed);
    const value = note && derive(note);
    known.set(listed.path, { version: listed.version, value });
    return value;
  };
}
