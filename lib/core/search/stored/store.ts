/**
 * The search index is a list of segments. A segment is written once and never changed, and a search
 * reads only the few ranges of it that it needs. So any number of processes can search while one writes.
 */

/** Raised when a segment would hold something else. An index of another version is built anew. */
export const INDEX_VERSION = 1;

export interface ListedSegment {
  name: string;
  version: number;
  head: [from: number, to: number];
  /** The numbers of its sources that have since changed or gone. */
  dead: number[];
}

export type ByteRange = [segment: string, from: number, to: number];

/** Gives fewer bytes for a range that is not there. */
export type ReadRanges = (ranges: ByteRange[]) => Promise<Uint8Array[]>;

/** Where a host keeps an index. It is a cache: what is missing or unreadable is empty. */
export interface SegmentStore {
  list: () => Promise<unknown>;
  read: ReadRanges;
  /** Replaces the list in one step, and removes the segments that are not in it. */
  save: (list: ListedSegment[], added?: { name: string; bytes: Uint8Array }) => Promise<void>;
  /** Runs `work` while no other process or page changes the list. */
  alone: (work: () => Promise<void>) => Promise<void>;
}

export const SEGMENT_NAME = /^[a-z\d]{1,40}$/;

/** A segment is damaged, or another process has merged it away. Either way the list is read again. */
export class LostSegment extends Error {
  constructor(readonly segment: string) {
    super("The search index has changed or is damaged. Search again.");
  }
}

function isListed(value: Partial<ListedSegment> | null): value is ListedSegment {
  const areCounts = (list: unknown): boolean =>
    Array.isArray(list) && list.every((each) => Number.isInteger(each) && each >= 0);
  return (
    value?.version === INDEX_VERSION &&
    SEGMENT_NAME.test(value.name ?? "") &&
    areCounts(value.head) &&
    value.head?.length === 2 &&
    areCounts(value.dead)
  );
}

/** The segments of a stored list that this version can read. */
export const checkedList = (stored: unknown): ListedSegment[] =>
  Array.isArray(stored) ? stored.filter(isListed) : [];

/** An index that lasts as long as its process. */
export function memoryStore(): SegmentStore {
  const segments = new Map<string, Uint8Array>();
  let listed: ListedSegment[] = [];
  let turn = Promise.resolve();
  return {
    list: async () => listed,
    read: async (ranges) =>
      ranges.map(([name, from, to]) => segments.get(name)?.subarray(from, to) ?? new Uint8Array()),
    async save(list, added) {
      if (added) segments.set(added.name, added.bytes);
      listed = list;
      for (const name of segments.keys()) {
        if (!list.some((each) => each.name === name)) segments.delete(name);
      }
    },
    alone: (work) => (turn = turn.then(work, work)),
  };
}
