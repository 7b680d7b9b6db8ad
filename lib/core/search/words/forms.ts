import { stemmer as russianStem } from "@orama/stemmers/russian";
import { stem as englishStem } from "porter2";
import type { Wanted } from "../stored/segment";
import { isUnspaced } from "../tokens";

/** The words of a text that stand for one of the query's. */
export interface Forms extends Wanted {
  /** 1 for the word itself, less for another form of it, and 0 for any other word. */
  closeness: (word: string) => number;
}

const OTHER_FORM = 0.85;
const SHORTEST_ROOT = 2;

/** English words that say nothing of a text's subject. A note need not have them. */
const COMMON = new Set(
  `a about also am an and any are as at be been being but by can could did do does for from had has
  have he her his how i if in into is it its me my of on or our s she should so some such t than that
  the their them then there these they this those to us was we were what when where which while who
  whom why will with would you your`.split(/\s+/),
);

export const isCommon = (word: string): boolean => COMMON.has(word);

const stems = new Map<string, string>();

export function stemOf(word: string): string {
  let stem = stems.get(word);
  if (stem !== undefined) return stem;
  if (stems.size > 10_000) stems.clear();
  if (/^[a-z]{3,}$/.test(word) && !isCommon(word)) stem = englishStem(word);
  else stem = /^[а-я]{4,}$/.test(word) ? russianStem(word) : word;
  stems.set(word, stem);
  return stem;
}

/** What all words with a stem start with. The stem of "happy" is "happi", of "hoping" "hope". */
function rootOf(word: string, stem: string): string {
  const bare = stem.replace(/(?<=b)le?$|[eiy]$/, "");
  return bare.length >= SHORTEST_ROOT && word.startsWith(bare) ? bare : word;
}

/** A lone Chinese character is indexed together with the next, so it is found as a start. */
const isHalf = (word: string): boolean => isUnspaced(word) && [...word].length === 1;

export function exactly(word: string): Forms {
  if (!isHalf(word)) return { start: word, closeness: (other) => Number(other === word) };
  return { start: word, accepts: () => true, closeness: (other) => Number(other.startsWith(word)) };
}

/** The index holds words as they are written, and stems are compared only as a search reads them. */
export function formsOf(word: string): Forms {
  if (!/^[a-zа-я]{3,}$/.test(word) || isCommon(word)) return exactly(word);
  const stem = stemOf(word);
  const closeness = (other: string): number =>
    other === word ? 1 : stemOf(other) === stem ? OTHER_FORM : 0;
  return { start: rootOf(word, stem), accepts: (other) => closeness(other) > 0, closeness };
}

/** The longer words that one may become as it is typed on. */
export function completionsOf(word: string): Forms {
  const { closeness } = formsOf(word);
  const accepts = (other: string): boolean => other.startsWith(word) && !closeness(other);
  return { start: word, accepts, closeness: (other) => Number(accepts(other)) };
}
