import { type Filter, parseQuery } from "../query";
import type { Search, Step } from "../setup";
import type { Turns } from "../sliced";
import type { Catalogue } from "../stored/catalogue";
import { parseWords, type WordsQuery } from "../words/query";
import { matchWords, meetingConditions, rankWords } from "../words/rank";
import { type Reading, shareOf } from "../words/reading";
import { type Shower, wordsShower } from "./hit";
import { type Compare, comparer, firstOf } from "./order";
import { matchPatterns } from "./patterns";
import { scopeOf } from "./scope";

export interface Found extends Shower {
  count: number;
  /** How many have all the words, and not far apart. They come first. */
  whole: number;
  /** The docs from one place in the order up to another. */
  slice: (from: number, to: number) => number[];
  corrections: [typed: string, found: string][];
  /** Filters that could not be read, and were left out. */
  problems: string[];
}

interface ReadStep extends Step {
  filters: Filter[];
  hasWords: boolean;
  /** In the mode "words". */
  query?: WordsQuery;
  isPattern?: boolean;
}

interface Matches {
  whole: Uint32Array;
  partial?: Uint32Array;
  scattered?: number[];
  scores?: Float64Array;
  shower: Shower;
  readings?: Reading[];
}

/** While fewer have all the words, the best of those with some fill up this many places. */
const FIRST_PAGE = 10;

function readStep({ text, mode }: Step): ReadStep {
  if (mode === "words") {
    const query = parseWords(text);
    return { text, mode, query, filters: query.filters, hasWords: query.terms.length > 0 };
  }
  const { parts, excluded, filters } = parseQuery(text);
  const hasWords = parts.length > 0;
  return { text, mode, filters, hasWords, isPattern: hasWords || excluded.length > 0 };
}

function only(docs: Uint32Array, among: Uint8Array): Uint8Array {
  const left = new Uint8Array(among.length);
  for (const doc of docs) left[doc] = among[doc] as number;
  return left;
}

function docsIn(allowed: Uint8Array): Uint32Array {
  const docs = new Uint32Array(allowed.length);
  let count = 0;
  for (let doc = 0; doc < allowed.length; doc++) if (allowed[doc]) docs[count++] = doc;
  return docs.subarray(0, count);
}

async function byWords(
  catalogue: Catalogue,
  query: WordsQuery,
  allowed: Uint8Array,
): Promise<Matches> {
  const ranked = await rankWords(catalogue, query, allowed);
  const sought = ranked.readings
    // "The" is marked only as a part of a phrase.
    .filter(({ term }) => !term.isOptional || term.isQuoted)
    .map(({ term, senses }) => ({
      forms: senses.flatMap(({ forms }) => forms),
      weight: shareOf(term) * (senses[0]?.weight ?? 0),
    }));
  return { ...ranked, shower: wordsShower(catalogue, sought, query.phrases) };
}

/** Every step narrows the matches. The last one that has words also ranks and shows them. */
async function match(
  catalogue: Catalogue,
  steps: ReadStep[],
  scope: Uint8Array,
  turns: Turns,
): Promise<Matches> {
  const leading = steps.findLast(({ hasWords }) => hasWords);
  let allowed = scope;
  for (const step of steps) {
    if (!step.query) continue;
    allowed = await meetingConditions(catalogue, step.query, allowed);
    if (!step.hasWords || step === leading) continue;
    const { whole, partial } = await matchWords(catalogue, step.query, allowed);
    allowed = only(whole.length ? whole : partial, allowed);
  }
  const patterns = steps.filter(({ isPattern }) => isPattern);
  if (patterns.length) {
    const typed = patterns.map(({ text, mode }) => ({ text, mode }));
    const { docs, shower } = await matchPatterns(catalogue, typed, turns);
    allowed = only(docs, allowed);
    const scores = new Float64Array(catalogue.size);
    docs.forEach((doc, place) => (scores[doc] = docs.length - place));
    if (!leading?.query) return { whole: docsIn(allowed), scores, shower };
  }
  if (leading?.query) return byWords(catalogue, leading.query, allowed);
  return { whole: docsIn(allowed), shower: wordsShower(catalogue, []) };
}

/** The matches to sort, and those that follow them. None that has all the words is left out. */
function listed(matches: Matches, byScore: Compare): [main: Uint32Array, fill: number[]] {
  const { whole, partial = new Uint32Array(), scattered = [] } = matches;
  if (!whole.length && !scattered.length) return [partial, []];
  const room = Math.max(0, FIRST_PAGE - whole.length);
  const best = room ? firstOf(partial, room, byScore).subarray(0, room) : [];
  return [whole, [...best, ...scattered].sort(byScore)];
}

export async function runSearch(
  catalogue: Catalogue,
  search: Search,
  turns: Turns,
): Promise<Found> {
  const steps = [...search.within, search].map(readStep);
  const filters = steps.flatMap((step) => step.filters);
  const hasWords = steps.some((step) => step.hasWords);
  const { allowed, problems } = scopeOf(catalogue, search, { filters, hasWords }, Date.now());
  const matches = await match(catalogue, steps, allowed, turns);
  const { whole, scores, shower, readings = [] } = matches;
  const inOrder = await comparer(catalogue, search.sort, scores);
  const [main, fill] = listed(matches, await comparer(catalogue, "relevance", scores));
  let sorted: Uint32Array = new Uint32Array();
  return {
    ...shower,
    count: main.length + fill.length,
    whole: whole.length,
    slice(from, to) {
      if (sorted.length < Math.min(to, main.length)) sorted = firstOf(main, to, inOrder);
      const rest = fill.slice(Math.max(0, from - main.length), Math.max(0, to - main.length));
      return [...sorted.subarray(from, to), ...rest];
    },
    corrections: readings.flatMap(({ term, correction }) =>
      correction ? [[term.word, correction]] : [],
    ),
    problems,
  };
}
