import { inSlices, type Pause } from "../sliced";
import type { Source } from "./doc";
import { liveSources, openerOf, type Part } from "./open-index";
import { checkedList, type ListedSegment, LostSegment, type SegmentStore } from "./store";
import { writeSegment } from "./write-segment";

export interface Progress {
  done: number;
  total: number;
}

/** An index with the means to change it. */
export interface StoredIndex {
  store: SegmentStore;
  parts: () => Promise<Part[]>;
  /** The version of each source that it holds. */
  versions: () => Promise<Map<string, string>>;
  /** Adds sources in place of those with their names, and drops those that are `gone`. */
  change: (sources: Source[], gone?: string[]) => Promise<void>;
  /** Drops a damaged segment, so that its sources count as missing. */
  drop: (segment: string) => Promise<void>;
  /** Merges small segments, and rewrites those that are mostly out of date. */
  tidy: () => Promise<void>;
}

/** A segment of this many characters is full. A larger one would take much memory to write. */
export const FULL_SEGMENT = 12_000_000;
const CHARACTERS_A_DOC = 300;
const CHARACTERS_A_WORD = 6;
const SMALL_SEGMENTS = 5;

/** About how much of a segment a source fills. */
export const weightOf = ({ docs }: Source): number =>
  docs.reduce((sum, { text }) => sum + CHARACTERS_A_DOC + text.length, CHARACTERS_A_DOC);

function weigh(part: Part): { part: Part; live: number; all: number } {
  const { source, length } = part.segment.head;
  const dead = new Set(part.listed.dead);
  let [live, all] = [0, 0];
  source.forEach((number, doc) => {
    const weight = CHARACTERS_A_DOC + CHARACTERS_A_WORD * (length[doc] as number);
    all += weight;
    if (!dead.has(number)) live += weight;
  });
  return { part, live, all };
}

/** Merging only segments of a like size keeps the work in all near to linear. */
function toMerge(parts: Part[]): Part[] {
  const weighed = parts.map(weigh).sort((a, b) => a.live - b.live);
  const small = weighed.filter(({ live }) => live < FULL_SEGMENT / 2);
  if (small.length <= SMALL_SEGMENTS) {
    const wasteful = weighed.find(({ live, all }) => live < all / 2);
    return wasteful ? [wasteful.part] : [];
  }
  const chosen: Part[] = [];
  let sum = 0;
  for (const { part, live } of small) {
    if (chosen.length > 1 && (live > 2 * sum || sum + live > FULL_SEGMENT)) break;
    chosen.push(part);
    sum += live;
  }
  return chosen;
}

async function sourcesIn({ segment, listed }: Part): Promise<Source[]> {
  const sources = segment.head.sources.map((source): Source => ({ ...source, docs: [] }));
  let number = 0;
  for await (const doc of segment.docs()) {
    sources[segment.head.source[number++] as number]?.docs.push(doc);
  }
  const dead = new Set(listed.dead);
  return sources.filter((_, index) => !dead.has(index));
}

function without(names: Set<string>, { segment, listed }: Part): ListedSegment[] {
  const dead = new Set(listed.dead);
  segment.head.sources.forEach(({ name }, number) => names.has(name) && dead.add(number));
  return dead.size < segment.head.sources.length ? [{ ...listed, dead: [...dead] }] : [];
}

export function storedIndex(store: SegmentStore, pause: Pause): StoredIndex {
  const open = openerOf(store.read);
  const parts = async (): Promise<Part[]> => open(await store.list());

  async function change(sources: Source[], gone: string[] = []): Promise<void> {
    if (!sources.length && !gone.length) return;
    const added = sources.length ? await inSlices(writeSegment(sources), pause) : undefined;
    const names = new Set([...sources.map(({ name }) => name), ...gone]);
    await store.alone(async () => {
      const list = (await parts()).flatMap((part) => without(names, part));
      if (!added) return store.save(list);
      return store.save([...list, added.listed], { name: added.listed.name, bytes: added.bytes });
    });
  }

  const drop = (segment: string): Promise<void> =>
    store.alone(async () => {
      await store.save(checkedList(await store.list()).filter(({ name }) => name !== segment));
    });

  async function tidy(): Promise<void> {
    try {
      await change((await Promise.all(toMerge(await parts()).map(sourcesIn))).flat());
    } catch (error) {
      if (!(error instanceof LostSegment)) throw error;
      await drop(error.segment);
    }
  }

  const versions = async (): Promise<Map<string, string>> =>
    new Map(liveSources(await parts()).map(({ name, version }) => [name, version]));
  return { store, parts, versions, change, drop, tidy };
}
