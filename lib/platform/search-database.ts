import { Dexie, type Table } from "dexie";
import { joinBytes } from "../core/encoding/bytes";
import type { ByteRange, ListedSegment, SegmentStore } from "../core/search/stored/store";
import { type StoredIndex, storedIndex } from "../core/search/stored/stored-index";
import { pause } from "./pause";

/** One index is of the stored captures, and one of the chosen folder that was last used. */
type Owner = "captures" | "folder";

/** A segment, and the number of a page of it. */
type PageKey = (string | number)[];

const db = new Dexie("baleen-search") as Dexie & {
  lists: Table<{ segments: ListedSegment[]; handle?: FileSystemDirectoryHandle }, Owner>;
  pages: Table<Uint8Array, PageKey>;
};
db.version(1).stores({ lists: "", pages: "" });

/** A value is read whole, so a segment is stored in pages. */
const PAGE = 16_384;

const pagesOf = (name: string, first = 0, last = Infinity): IDBKeyRange =>
  IDBKeyRange.bound([name, first], [name, last]);

/** A search waits for this, so it goes without Dexie's layers, in one request for each range. */
async function read(ranges: ByteRange[]): Promise<Uint8Array[]> {
  if (!db.isOpen()) await db.open();
  const pages = db.backendDB().transaction("pages").objectStore("pages");
  const readOne = ([name, from, to]: ByteRange): Promise<Uint8Array> => {
    const [first, last] = [Math.floor(from / PAGE), Math.floor(Math.max(from, to - 1) / PAGE)];
    const request = pages.getAll(pagesOf(name, first, last)) as IDBRequest<Uint8Array[]>;
    return new Promise((resolve) => {
      request.onerror = () => resolve(new Uint8Array());
      request.onsuccess = () =>
        resolve(joinBytes(request.result).slice(from - first * PAGE, to - first * PAGE));
    });
  };
  return Promise.all(ranges.map(readOne));
}

function storeOf(owner: Owner, handle?: FileSystemDirectoryHandle): SegmentStore {
  async function list(): Promise<unknown> {
    const stored = await db.lists.get(owner);
    return !handle || (await stored?.handle?.isSameEntry(handle)) ? stored?.segments : undefined;
  }
  const save: SegmentStore["save"] = (segments, added) =>
    db.transaction("rw", [db.lists, db.pages], async () => {
      const before = (await db.lists.get(owner))?.segments;
      for (const { name } of Array.isArray(before) ? before : []) {
        if (segments.some((kept) => kept.name === name)) continue;
        await db.pages.where(":id").between([name, 0], [name, Infinity]).delete();
      }
      if (added) {
        const numbers = [...Array(Math.ceil(added.bytes.length / PAGE)).keys()];
        await db.pages.bulkPut(
          numbers.map((page) => added.bytes.slice(page * PAGE, (page + 1) * PAGE)),
          numbers.map((page) => [added.name, page]) as never,
        );
      }
      await db.lists.put({ segments, handle }, owner);
    });
  return {
    list: () => list().catch(() => undefined),
    read,
    save,
    alone: async (work) => navigator.locks.request(`baleen search ${owner}`, work),
  };
}

/** The search index of a chosen folder, or with none that of the stored captures. */
export function searchDatabase(handle?: FileSystemDirectoryHandle): StoredIndex {
  return storedIndex(storeOf(handle ? "folder" : "captures", handle), pause);
}
