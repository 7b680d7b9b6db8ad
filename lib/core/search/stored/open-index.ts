import { pieceReader } from "./piece-reader";
import { Segment } from "./segment";
import { checkedList, type ListedSegment, LostSegment, type ReadRanges } from "./store";

/** A segment as the list has it now. */
export interface Part {
  segment: Segment;
  listed: ListedSegment;
}

/** Opens the segments of a stored list, but for those that are lost. */
export type Opener = (stored: unknown) => Promise<Part[]>;

export function openerOf(readRanges: ReadRanges): Opener {
  const read = pieceReader(readRanges);
  let known = new Map<string, Segment>();
  async function open(listed: ListedSegment): Promise<Part[]> {
    try {
      return [{ listed, segment: known.get(listed.name) ?? (await Segment.open(listed, read)) }];
    } catch (error) {
      if (error instanceof LostSegment) return [];
      throw error;
    }
  }
  return async (stored) => {
    const parts = (await Promise.all(checkedList(stored).map(open))).flat();
    known = new Map(parts.map(({ segment }) => [segment.name, segment]));
    return parts;
  };
}

/** The sources that the index holds now. */
export function liveSources(parts: Part[]): Segment["head"]["sources"] {
  return parts.flatMap(({ segment, listed }) => {
    const dead = new Set(listed.dead);
    return segment.head.sources.filter((_, number) => !dead.has(number));
  });
}
