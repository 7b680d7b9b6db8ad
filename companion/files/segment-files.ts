import { createHash } from "node:crypto";
import fs from "node:fs";
import { dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { memoryStore, type SegmentStore } from "../../lib/core/search/stored/store";
import { type StoredIndex, storedIndex } from "../../lib/core/search/stored/stored-index";
import { dataFolder } from "../config";
import { withLock } from "./lock";
import { readInto, withOpen } from "./writing/disk";

const LIST = "list.json";
const UNUSED_MS = 90 * 24 * 3_600_000;

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function readRange(path: string, from: number, to: number): Uint8Array {
  return withOpen(path, "r", (descriptor) => {
    const end = Math.min(to, fs.fstatSync(descriptor).size);
    return readInto(descriptor, Buffer.allocUnsafe(Math.max(0, end - from)), from);
  });
}

/** Every folder that is searched leaves an index, so a new one clears out those long unchanged. */
function makeHome(home: string): void {
  if (!fs.mkdirSync(home, { recursive: true, mode: 0o700 })) return;
  for (const name of fs.readdirSync(dirname(home))) {
    const other = join(dirname(home), name);
    const isOld = (): boolean => Date.now() - fs.statSync(other).mtimeMs > UNUSED_MS;
    attempt(() => /^[\da-f]{40}$/.test(name) && isOld() && fs.rmSync(other, { recursive: true }));
  }
}

/** A file for each segment, and one that lists them. They hold the notes' text, so are private. */
function filesIn(home: string): SegmentStore {
  return {
    list: async () => attempt((): unknown => JSON.parse(fs.readFileSync(join(home, LIST), "utf8"))),
    read: async (ranges) =>
      ranges.map(
        ([name, from, to]) => attempt(() => readRange(join(home, name), from, to)) ?? Buffer.of(),
      ),
    async save(list, added) {
      makeHome(home);
      if (added) await fs.promises.writeFile(join(home, added.name), added.bytes, { mode: 0o600 });
      fs.writeFileSync(join(home, "draft.json"), JSON.stringify(list), { mode: 0o600 });
      fs.renameSync(join(home, "draft.json"), join(home, LIST));
      const kept = new Set([LIST, ...list.map(({ name }) => name)]);
      // Windows keeps a file that another process is reading. The next save removes it.
      for (const name of fs.readdirSync(home)) {
        if (!kept.has(name)) attempt(() => fs.rmSync(join(home, name)));
      }
    },
    alone: (work) => withLock(home, work),
  };
}

/** Where nothing can be written, as on a full disk, what is new is kept in memory instead. */
function withSpare(files: SegmentStore): SegmentStore {
  let spare: SegmentStore | undefined;
  return {
    list: () => (spare ?? files).list(),
    async read(ranges) {
      const [stored, held] = [await files.read(ranges), await spare?.read(ranges)];
      return stored.map((bytes, index) => (held?.[index]?.length ? held[index] : bytes));
    },
    async save(list, added) {
      if (!spare) await files.save(list, added).catch(() => (spare = memoryStore()));
      await spare?.save(list, added);
    },
    alone: files.alone,
  };
}

const opened = new Map<string, StoredIndex>();

/** A notes folder's search index, in Baleen's own folder. */
export function searchFiles(notesFolder: string): StoredIndex {
  const home = join(dataFolder(), "search", createHash("sha1").update(notesFolder).digest("hex"));
  const index = opened.get(home) ?? storedIndex(withSpare(filesIn(home)), () => setImmediate());
  opened.set(home, index);
  return index;
}
