import { Refusal } from "../refusal";

/** In all but "words", a query is a pattern that is matched against every text. */
export const MODES = ["words", "ordered", "any", "fuzzy"] as const;
export type Mode = (typeof MODES)[number];

export const FILTER_NAMES = ["site", "tag", "file", "is", "since"] as const;
export type FilterName = (typeof FILTER_NAMES)[number];

export const MAX_QUERY_LENGTH = 1000;
const MAX_PARTS = 32;

export interface Filter {
  name: FilterName;
  value: string;
  /** It stands after a `!` or a `-`. */
  negated: boolean;
}

export interface Query {
  parts: string[];
  excluded: string[];
  filters: Filter[];
}

const FILTER = new RegExp(`(?:^| +)(${FILTER_NAMES.join("|")}):(?:"([^"]*)"?|([^ ]*))`, "gi");
/** An escape and a finished character class hide their spaces and marks from the splitting. */
const GUARDED = String.raw`\\.|\[(?:\\.|[^\]\\])+\]`;
const NEGATION = new RegExp(`${GUARDED}|!`, "g");
const PIECE = new RegExp(`${GUARDED}| +|[^]`, "g");

/** One space parts two words. Of several spaces, all but one are meant as they stand. */
function splitParts(text: string): string[] {
  const parts = [""];
  for (const [piece] of text.matchAll(PIECE)) {
    if (piece === " ") parts.push("");
    else parts[parts.length - 1] += /^( |\\[ !])/.test(piece) ? piece.slice(1) : piece;
  }
  return parts.filter((part) => part.trim());
}

/** Reads Ivy's language. Filters are left as words where there is nothing to filter by. */
export function parseQuery(typed: string, withFilters = true): Query {
  if (typed.length > MAX_QUERY_LENGTH) {
    throw new Refusal(`A search has at most ${MAX_QUERY_LENGTH} characters.`);
  }
  const text = typed.normalize("NFC").replace(/\s/g, " ");
  const bang = [...text.matchAll(NEGATION)].find(([piece]) => piece === "!")?.index ?? text.length;
  const filters: Filter[] = [];
  const words = (half: string, negated: boolean): string => {
    if (!withFilters) return half;
    return half.replace(FILTER, (_, name: string, quoted?: string, bare?: string) => {
      const value = quoted ?? bare;
      if (value) filters.push({ name: name.toLowerCase() as FilterName, value, negated });
      return "";
    });
  };
  const parts = splitParts(words(text.slice(0, bang), false));
  const excluded = splitParts(words(text.slice(bang + 1), true).trim());
  if (parts.length + excluded.length > MAX_PARTS) {
    throw new Refusal(`A search has at most ${MAX_PARTS} parts.`);
  }
  // A second "!" says nothing new.
  return { parts, excluded: excluded.filter((part) => part !== "!"), filters };
}

/** A filter as it is typed. */
export function writeFilter(name: FilterName, value: string): string {
  return `${name}:${value.includes(" ") ? `"${value}"` : value}`;
}
