import type { PartOfSpeech } from "../entry";

/** An irregular form and the word that it is a form of, both folded. */
export interface IrregularBase {
  form: string;
  text: string;
  partOfSpeech: PartOfSpeech;
}

export type PackedSense = [
  gloss: string,
  examples?: string[],
  synonyms?: string[],
  antonyms?: string[],
];

/** One spelling of a word, as one part of speech. */
export type Lemma = [
  headword: string,
  partOfSpeech: PartOfSpeech,
  /** How often it was met in WordNet's tagged texts, or would have been. */
  uses: number,
  senses: PackedSense[],
  /** Its first sense is one person or an abbreviation, or it has senses that are not WordNet's. */
  mark?: "person" | "abbreviation" | "added",
];

/** All that is filed under one key. */
export interface WordRecord {
  lemmas?: Lemma[];
  bases?: IrregularBase[];
  /** What comes before it in each phrase that it does not open, folded. */
  follows?: string[];
  /** The second word of each phrase that it opens, folded. */
  precedes?: string[];
}

export const TABLE = "wordnet";

/** Lines of a common word and its Penn Treebank tags, the likeliest first. */
export const TAGS_FILE = `${TABLE}/tags.bin`;

/** Headwords are also listed by the length of their key, for finding near spellings. */
export const LONGEST_SPELLING = 24;
export const spellingFile = (length: number): string => `${TABLE}/spellings-${length}.bin`;

/** The key of each line. WordNet's headwords are ASCII, so a whole file is folded at once. */
export function spellingKeys(lines: string): string {
  return lines.toLowerCase().replace(/[^a-z\d\n]/g, "");
}
