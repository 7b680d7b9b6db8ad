import type { Item } from "./entry";
import { indexLetters } from "./letters";
import { pack } from "./pack";
import type { Plan } from "./plan";
import { BEST_SCORE } from "./rank";
import type { Sort } from "./setup";
import type { Sliced } from "./sliced";

export interface Finder<T extends Item> {
  /** The newest first. */
  items: T[];
  /** Gives the indexes of the items that match, in the order of `sort`. */
  find: (plan: Plan, sort: Sort) => Sliced<Uint32Array>;
}

interface Earlier {
  scope: string;
  words: string[];
  matches: Uint32Array;
}

const CHARACTERS_A_SLICE = 100_000;
const REMEMBERED = 16;

/** A folded title sorts by its first letter or digit. */
export const titleKey = (folded: string): string => folded.replace(/^[^\p{L}\p{N}]+/u, "");

const SORT_KEYS = {
  title: ({ folded, titleStart, titleEnd }: Item): string =>
    titleKey(folded.slice(titleStart, titleEnd)),
  length: ({ bodyLength, entry }: Item): number => bodyLength + entry.title.length,
};

/** Scores are small numbers, so counting them sorts in one pass, and keeps equals newest first. */
function byScore(matches: Uint32Array, scores: Uint8Array): Uint32Array {
  const next = new Uint32Array(BEST_SCORE + 2);
  for (let at = 0; at < matches.length; at++) {
    (next[BEST_SCORE + 1 - (scores[at] as number)] as number)++;
  }
  for (let at = 1; at < next.length; at++) (next[at] as number) += next[at - 1] as number;
  const sorted = new Uint32Array(matches.length);
  for (let at = 0; at < matches.length; at++) {
    sorted[(next[BEST_SCORE - (scores[at] as number)] as number)++] = matches[at] as number;
  }
  return sorted;
}

function newestFirst<T extends Item>(items: T[]): T[] {
  const dates = Float64Array.from(items, ({ entry }) => entry.date);
  const order = [...items.keys()].sort((a, b) => (dates[b] as number) - (dates[a] as number));
  return order.map((index) => items[index] as T);
}

export function finderOf<T extends Item>(unsorted: T[]): Finder<T> {
  const items = newestFirst(unsorted);
  const shortAt = pack(items);
  const letters = indexLetters(items.length, shortAt);
  const everything = new Uint32Array(items.length).map((_, index) => index);
  const orders = new Map<Sort, Uint32Array>();
  let earlier: Earlier[] = [];

  /** Typing on can only lose matches, so the search goes over those of the keystroke before. */
  function candidatesFor({ scope, matcher: { words } }: Plan): Uint32Array {
    const grewFrom = (old: Earlier): boolean =>
      old.scope === scope && old.words.every((word, at) => words?.[at]?.startsWith(word));
    const sets = earlier.filter(grewFrom).map(({ matches }) => matches);
    return sets.reduce((a, b) => (b.length < a.length ? b : a), everything);
  }

  function byKey(matches: Uint32Array, sort: keyof typeof SORT_KEYS): Uint32Array {
    if (!orders.has(sort)) {
      const keys = items.map<string | number>(SORT_KEYS[sort]);
      const key = (index: number): string | number => keys[index] as string | number;
      const compare = (a: number, b: number): number =>
        key(a) === key(b) ? a - b : key(a) < key(b) ? -1 : 1;
      orders.set(sort, everything.toSorted(compare));
    }
    const isMatch = new Uint8Array(items.length);
    matches.forEach((index) => (isMatch[index] = 1));
    return (orders.get(sort) as Uint32Array).filter((index) => isMatch[index]);
  }

  function* find(plan: Plan, sort: Sort): Sliced<Uint32Array> {
    const candidates = candidatesFor(plan);
    const holders = letters.holders(plan.matcher.needles);
    const found = new Uint32Array(candidates.length);
    const scores = new Uint8Array(candidates.length);
    let at = 0;
    let count = 0;
    const slice = (): void => {
      for (let read = 0; at < candidates.length && read < CHARACTERS_A_SLICE; at++) {
        const index = candidates[at] as number;
        if (!((holders[index >> 5] as number) & (1 << index))) continue;
        let score = plan.letter ? letters.score(index, plan.letter) : -1;
        if (score < 0) {
          const item = (plan.isFoldedOnly && shortAt(index)) || (items[index] as Item);
          score = plan.score(item);
          read += item.folded.length;
        }
        if (!score) continue;
        found[count] = index;
        scores[count++] = score;
      }
    };
    for (slice(); at < candidates.length; slice()) yield;
    const matches = found.subarray(0, count);
    const { words } = plan.matcher;
    if (words) earlier = [...earlier.slice(1 - REMEMBERED), { scope: plan.scope, words, matches }];
    if (sort === "date") return matches;
    return sort === "relevance" ? byScore(matches, scores) : byKey(matches, sort);
  }

  return { items, find };
}
