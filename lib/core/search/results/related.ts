import { addressKey } from "../../notes/address";
import type { Mark } from "../matcher";
import { proseOf, withoutScheme } from "../prose";
import { type Catalogue, keyInFile } from "../stored/catalogue";
import { eachWord } from "../tokens";
import { formsOf, isCommon, stemOf } from "../words/forms";
import { type Hits, hitsOf, rarity } from "../words/hits";
import type { Sought } from "../words/marker";
import { wordsShower } from "./hit";
import { comparer, firstOf } from "./order";
import { type Suggested, suggestFrom } from "./suggest";

interface RelatedNote {
  /** Opens it in the library. */
  key: string;
  title: string;
  url: string;
  file: string;
  /** Of the passage. */
  heading: string;
  line: number;
  passage: { text: string; marks: Mark[] };
}

export interface RelatedNotes extends Suggested {
  /** The most related first. */
  notes: RelatedNote[];
}

interface Page {
  title: string;
  url: string;
  text: string;
}

const MAX_TEXT = 100_000;
const TITLE_COUNT = 3;
/** So many of a text's most repeated words are looked up, and the most telling of them are used. */
const CANDIDATES = 120;
const TELLING = 40;
const NEIGHBOURS = 10;
/** A note that is much less alike than the best one only shares a word by chance. */
const LEAST_SHARE = 0.25;

function repeatedWords({ title, text }: Page): { word: string; count: number }[] {
  const byStem = new Map<string, { word: string; count: number }>();
  const counting = (worth: number) => (word: string) => {
    if (word.length < 2 || isCommon(word) || !/\p{L}/u.test(word)) return;
    const counted = byStem.get(stemOf(word)) ?? { word, count: 0 };
    counted.count += worth;
    byStem.set(stemOf(word), counted);
  };
  eachWord(withoutScheme(title.slice(0, MAX_TEXT)), counting(TITLE_COUNT));
  eachWord(withoutScheme(proseOf(text.slice(0, MAX_TEXT)).prose), counting(1));
  return [...byStem.values()]
    .sort((a, b) => b.count - a.count || b.word.length - a.word.length)
    .slice(0, CANDIDATES);
}

/** The words that the page repeats and that few notes have. */
async function tellingWords(catalogue: Catalogue, page: Page): Promise<(Sought & Hits)[]> {
  const reads = repeatedWords(page).map(async ({ word, count }) => {
    const forms = [formsOf(word)];
    const hits = await hitsOf(catalogue, forms);
    const weight = (1 + Math.log(count)) * rarity(catalogue, hits.docs.length);
    return { ...hits, forms, weight };
  });
  return (await Promise.all(reads))
    .filter(({ docs }) => docs.length)
    .sort((a, b) => b.weight - a.weight)
    .slice(0, TELLING);
}

/** The notes most like a text, by BM25 over its most telling words, and what they suggest for it. */
export async function relatedTo(catalogue: Catalogue, page: Page): Promise<RelatedNotes> {
  const words = await tellingWords(catalogue, page);
  const scores = new Float64Array(catalogue.size);
  for (const { docs, strengths, weight } of words) {
    docs.forEach((doc, at) => ((scores[doc] as number) += weight * (strengths[at] as number)));
  }
  const alike = Uint32Array.from(scores.keys()).filter(
    (doc) => scores[doc] && !catalogue.facts(doc).onlyFor,
  );
  const byScore = await comparer(catalogue, "relevance", scores);
  // The page's own notes are among the best, and are only known once they are read.
  const best = [...firstOf(alike, 2 * NEIGHBOURS, byScore).subarray(0, 2 * NEIGHBOURS)];
  const { hit, marks } = wordsShower(catalogue, words);
  const read = best.map(async (doc) => {
    return { ...(await hit(doc)), ...catalogue.ties(doc), score: scores[doc] as number };
  });
  const own = page.url && addressKey(page.url);
  const neighbours = (await Promise.all(read))
    .filter(({ entry }) => !entry.url || addressKey(entry.url) !== own)
    .filter(({ score }, _, [first]) => score >= LEAST_SHARE * (first?.score ?? 0))
    .slice(0, NEIGHBOURS);
  const notes = neighbours.map(({ entry, anchor, excerpt, section }): RelatedNote => {
    const { title, url, file, heading, line } = { ...entry, ...section };
    const text = excerpt();
    const passage = { text, marks: marks(text, false) };
    return { key: entry.id ?? keyInFile(file, anchor), title, url, file, heading, line, passage };
  });
  return { notes, ...suggestFrom(neighbours) };
}
