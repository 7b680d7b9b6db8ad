import { type Catalogue, perCatalogue } from "../stored/catalogue";
import { formsOf } from "./forms";
import { hitsOf } from "./hits";
import { docsWithPhrase } from "./phrase";
import type { WordsQuery } from "./query";
import { corrected, type Reading, readTerm, shareOf } from "./reading";
import { scatteredAmong } from "./scattered";

export interface Ranked {
  /** By doc. */
  scores: Float64Array;
  /** The docs with all the words, and those with only some. */
  whole: Uint32Array;
  partial: Uint32Array;
  /** Those with all the words far apart. They rank like the partial ones. */
  scattered?: number[];
  readings: Reading[];
}

/** More than any sum of words' weights, so that all the words, and then the title, come first. */
const TIER = 1e6;
const MAX_TYPOS = 8;
/** A word that so few notes have may be a typo there too. */
const RARE = 2;
const SHORT_QUERY = 3;
const LONG_WORD = 5;

interface Tallies {
  scores: Float64Array;
  /** How many of the needed words each doc has, and how many in its title. */
  found: Uint16Array;
  inTitle: Uint16Array;
  /** The number of the last reading that counted for each doc. */
  last: Uint16Array;
}

/** Fresh memory for each keystroke would take longer than the counting. */
const scratchOf = perCatalogue(({ size }) => ({
  found: new Uint16Array(size),
  inTitle: new Uint16Array(size),
  last: new Uint16Array(size),
  matches: new Uint32Array(size),
}));

function addReading(tallies: Tallies, { term, senses }: Reading, number: number): void {
  const { scores, found, inTitle, last } = tallies;
  senses.forEach((sense, order) => {
    const { docs, strengths } = sense;
    const weight = sense.weight * shareOf(term);
    for (let at = 0; at < docs.length; at++) {
      const doc = docs[at] as number;
      if (last[doc] === number) continue;
      last[doc] = number;
      (scores[doc] as number) += weight * (strengths[at] as number);
      if (term.isOptional) continue;
      (found[doc] as number)++;
      // "Catalogue" as a title does not come before "cat" in a text.
      if (!order) (inTitle[doc] as number) += sense.inTitle[at] as number;
    }
  });
}

function combine(catalogue: Catalogue, readings: Reading[], allowed: Uint8Array): Ranked {
  const { size, titleLengths } = catalogue;
  const { found, inTitle, last, matches } = scratchOf(catalogue);
  const scores = new Float64Array(size);
  const tallies = { scores, found: found.fill(0), inTitle: inTitle.fill(0), last: last.fill(0) };
  readings.forEach((reading, index) => addReading(tallies, reading, index + 1));
  const needed = readings.filter(({ term }) => !term.isOptional).length;
  // The whole matches fill it from the start, and the partial ones from the end.
  let [wholeEnd, partialStart] = [0, size];
  for (let doc = 0; doc < size; doc++) {
    if (!found[doc] || !allowed[doc]) continue;
    if (found[doc] !== needed) matches[--partialStart] = doc;
    else {
      matches[wholeEnd++] = doc;
      // Of two titles that have the words, the shorter is more about them.
      const share = Math.min(1, readings.length / (titleLengths[doc] || 1));
      const score = scores[doc] as number;
      scores[doc] = inTitle[doc] === needed ? 2 * TIER + score * (1 + share) : TIER + score;
    }
  }
  const [whole, partial] = [matches.slice(0, wholeEnd), matches.slice(partialStart)];
  return { scores, whole, partial, readings };
}

/** Of the docs that are `allowed`, those with the query's phrases and none of its exclusions. */
export async function meetingConditions(
  catalogue: Catalogue,
  { terms, phrases, excluded, isHopeless }: WordsQuery,
  allowed: Uint8Array,
): Promise<Uint8Array> {
  let left = isHopeless ? new Uint8Array(catalogue.size) : allowed;
  const isQuestion = terms.filter(({ isQuoted }) => !isQuoted).length > SHORT_QUERY;
  for (const phrase of phrases) {
    const docs = await docsWithPhrase(catalogue, phrase);
    // A long question is still answered when no note has what it quotes.
    if (!docs.length && isQuestion) continue;
    const before = left;
    left = new Uint8Array(catalogue.size);
    for (const doc of docs) left[doc] = before[doc] as number;
  }
  if (excluded.length) left = left.slice();
  for (const words of excluded) {
    const hits = words.length === 1 && (await hitsOf(catalogue, words.map(formsOf)));
    for (const doc of hits ? hits.docs : await docsWithPhrase(catalogue, words)) left[doc] = 0;
  }
  return left;
}

function correctEach(
  catalogue: Catalogue,
  readings: Reading[],
  isSuspect: (reading: Reading) => boolean,
): Promise<Reading[]> {
  const suspects = readings
    .filter((reading) => !reading.term.isOptional && isSuspect(reading))
    .slice(0, MAX_TYPOS);
  return Promise.all(readings.map((it) => (suspects.includes(it) ? corrected(catalogue, it) : it)));
}

/** A typo is forgiven only where the word as it is typed leads nowhere. */
export async function matchWords(
  catalogue: Catalogue,
  { terms }: WordsQuery,
  allowed: Uint8Array,
): Promise<Ranked> {
  const asTyped = await Promise.all(terms.map((term) => readTerm(catalogue, term)));
  const readings = await correctEach(catalogue, asTyped, ({ senses }) => !senses.length);
  const ranked = combine(catalogue, readings, allowed);
  if (ranked.whole.length || terms.length > SHORT_QUERY) return ranked;
  const isRare = ({ term, senses: [sense], correction }: Reading): boolean =>
    !correction && term.word.length >= LONG_WORD && (sense?.docs.length ?? Infinity) <= RARE;
  if (!readings.some(isRare)) return ranked;
  const again = combine(catalogue, await correctEach(catalogue, readings, isRare), allowed);
  return again.whole.length ? again : ranked;
}

/** Ranks by BM25, and puts first the docs with all the words in their title, or not far apart. */
export async function rankWords(
  catalogue: Catalogue,
  query: WordsQuery,
  allowed: Uint8Array,
): Promise<Ranked> {
  const ranked = await matchWords(catalogue, query, allowed);
  const scattered = await scatteredAmong(catalogue, ranked.readings, ranked.whole);
  if (!scattered.length) return ranked;
  for (const doc of scattered) (ranked.scores[doc] as number) -= TIER;
  const whole = ranked.whole.filter((doc) => (ranked.scores[doc] as number) > TIER);
  return { ...ranked, whole, scattered };
}
