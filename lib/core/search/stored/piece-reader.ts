import { piecesIn } from "./bytes";
import { type ByteRange, LostSegment, type ReadRanges } from "./store";

/** Gives the pieces in a range of a segment. `keep` remembers them for the next keystroke. */
export type ReadPieces = (range: ByteRange, keep?: boolean) => Promise<Uint8Array[]>;

const KEPT_BYTES = 1_000_000;
/** Keeps a message from the companion small. */
const BYTES_A_REQUEST = 4_000_000;

interface Batch {
  ranges: ByteRange[];
  bytes: number;
  read: Promise<Uint8Array[]>;
}

/** The ranges that are asked for together are read in one request, as each request takes time. */
export function pieceReader(readRanges: ReadRanges): ReadPieces {
  const kept = new Map<string, { pieces: Uint8Array[]; size: number }>();
  let keptBytes = 0;
  let open: Batch | undefined;
  /** A word and its completions are mostly in the same block. */
  const underWay = new Map<string, Promise<Uint8Array[]>>();

  function startBatch(): Batch {
    const ranges: ByteRange[] = [];
    const read = Promise.resolve().then(() => {
      if (open?.ranges === ranges) open = undefined;
      return readRanges(ranges);
    });
    return { ranges, bytes: 0, read };
  }

  function remember(key: string, pieces: Uint8Array[], size: number): void {
    if (!kept.delete(key)) keptBytes += size;
    kept.set(key, { pieces, size });
    for (const [oldest, { size: freed }] of kept) {
      if (keptBytes <= KEPT_BYTES) break;
      kept.delete(oldest);
      keptBytes -= freed;
    }
  }

  async function read(range: ByteRange): Promise<Uint8Array[]> {
    const [segment, from, to] = range;
    if (!open || open.bytes > BYTES_A_REQUEST) open = startBatch();
    open.bytes += to - from;
    const index = open.ranges.push(range) - 1;
    const bytes = (await open.read)[index];
    const pieces = bytes?.length === to - from && piecesIn(bytes);
    if (!pieces) throw new LostSegment(segment);
    return pieces;
  }

  return async (range, keep = false) => {
    const [key, size] = [range.join(), range[2] - range[1]];
    if (!size) return [];
    if (!kept.has(key) && !underWay.has(key)) {
      underWay.set(
        key,
        read(range).finally(() => underWay.delete(key)),
      );
    }
    const pieces = kept.get(key)?.pieces ?? ((await underWay.get(key)) as Uint8Array[]);
    if (keep && size < KEPT_BYTES / 2) remember(key, pieces, size);
    return pieces;
  };
}
