import { Refusal } from "../../refusal";
import { withoutScheme } from "../prose";
import { type Filter, FILTER_NAMES, type FilterName } from "../query";
import { isUnspaced, wordsIn } from "../tokens";
import { isCommon } from "./forms";

export interface Term {
  word: string;
  /** How often the query has it. */
  count: number;
  /** It is still being typed. */
  isOpen: boolean;
  /** It stands in quotes, so nothing is forgiven. */
  isQuoted: boolean;
  /** A note counts as having all the words without it. */
  isOptional: boolean;
}

export interface WordsQuery {
  terms: Term[];
  phrases: string[][];
  /** Each is a word or a phrase. */
  excluded: string[][];
  filters: Filter[];
  /** It asks for something that no word can match, such as "???". */
  isHopeless: boolean;
}

/** A question may be a pasted paragraph. */
const MAX_LENGTH = 10_000;
const MAX_TERMS = 300;
const MAX_CONDITIONS = 32;

const PIECE = new RegExp(
  String.raw`(?<minus>(?<!\S)-)?(?:(?<name>${FILTER_NAMES.join("|")}):)?` +
    String.raw`(?:["“”„«「](?<quoted>[^"“”»」]*)(?<closed>["“”»」])?|(?<bare>[^\s"“”„«「]+))`,
  "giu",
);
const TAG = /^#(?![\d.]+$)([\p{L}\p{N}\p{Extended_Pictographic}_].*?)[,;]?$/u;
const UNFINISHED = new RegExp(`^(?:[-#]|(?:${FILTER_NAMES.join("|")}):)?$`, "i");

/** The last character of a Chinese or Japanese run is in the pair before it already. */
function withoutTails(words: string[]): string[] {
  const isTail = (word: string, before = ""): boolean =>
    isUnspaced(word) && before !== word && isUnspaced(before) && before.endsWith(word);
  return words.filter((word, index) => !isTail(word, words[index - 1]));
}

function addTerms(terms: Map<string, Term>, words: string[], isQuoted: boolean): void {
  for (const word of withoutTails(words)) {
    const term = terms.get(word) ?? { word, count: 0, isOpen: false, isQuoted, isOptional: false };
    if (terms.size < MAX_TERMS) terms.set(word, term);
    term.count++;
  }
}

/** Reads what people type into any search box. Nothing in it is a pattern, and all of it is valid. */
export function parseWords(typed: string): WordsQuery {
  if (typed.length > MAX_LENGTH)
    throw new Refusal(`A search has at most ${MAX_LENGTH} characters.`);
  const query: WordsQuery = {
    terms: [],
    phrases: [],
    excluded: [],
    filters: [],
    isHopeless: false,
  };
  const terms = new Map<string, Term>();
  let [isAfterBang, hasText] = [false, false];
  for (const { groups = {}, index, input, 0: piece } of typed.normalize("NFC").matchAll(PIECE)) {
    const { minus, name, quoted, closed, bare } = groups;
    const text = quoted ?? bare ?? "";
    const negated = isAfterBang || Boolean(minus);
    const tag = name ? undefined : TAG.exec(bare ?? "")?.[1];
    const words = wordsIn(withoutScheme(text));
    if (piece === "!") isAfterBang = true;
    else if (UNFINISHED.test(text)) continue;
    else if (name || tag) {
      const filter = (name?.toLowerCase() ?? "tag") as FilterName;
      query.filters.push({ name: filter, value: tag ?? text, negated });
    } else if (negated) {
      if (words.length) query.excluded.push(words);
    } else {
      hasText = true;
      if (closed && words.length) query.phrases.push(words);
      addTerms(terms, words, Boolean(closed));
      const last = terms.get(words.at(-1) ?? "");
      const isLast = index + piece.length === input.length;
      if (last && isLast && !closed && /[\p{L}\p{N}\p{M}]$/u.test(piece)) last.isOpen = true;
    }
  }
  if (query.phrases.length + query.excluded.length + query.filters.length > MAX_CONDITIONS) {
    throw new Refusal(`A search has at most ${MAX_CONDITIONS} phrases, exclusions and filters.`);
  }
  query.terms = [...terms.values()];
  if (query.terms.some(({ word }) => !isCommon(word))) {
    for (const term of query.terms) term.isOptional = isCommon(term.word);
  }
  return { ...query, isHopeless: hasText && !terms.size };
}
