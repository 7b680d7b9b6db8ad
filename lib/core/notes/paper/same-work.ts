import { addressKey } from "../address";
import { parseName } from "./names";
import type { Work } from "./paper";

/** Letters that do not come apart into a plain one and a mark. */
const PLAIN = new Map(
  Object.entries({ ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", ð: "d", þ: "th", ı: "i" }),
);
/** A title of fewer letters, such as "Introduction", needs an author to tell the work. */
const TELLING_TITLE = 25;
/** A journal's version may follow its preprint by this many years. */
const YEARS_APART = 2;

/** The words of a text in lower case and without accents. */
export function plainWords(text: string): string[] {
  const bare = text.normalize("NFKD").toLowerCase().replace(/\p{M}/gu, "");
  return (
    bare.replace(/\P{ASCII}/gu, (each) => PLAIN.get(each) ?? each).match(/[\p{L}\p{N}]+/gu) ?? []
  );
}

/** arXiv gives each preprint a DOI of its own, which says nothing against the journal's. */
const publishedDoi = ({ doi }: Work): string | undefined =>
  doi?.startsWith("10.48550/") ? undefined : doi?.toLowerCase();

const surname = ({ authors: [first] = [] }: Work): string | undefined =>
  first && plainWords(parseName(first).family).at(-1);

/** By their DOI, arXiv id or address, else by title, first author and year. */
export function isSameWork(a: Work, b: Work): boolean {
  const [doi, otherDoi] = [a, b].map(publishedDoi);
  if (doi && otherDoi) return doi === otherDoi;
  if (a.arxiv && b.arxiv) return a.arxiv === b.arxiv;
  if (a.url && addressKey(a.url) === addressKey(b.url)) return true;
  const [title = "", otherTitle] = [a, b].map((each) => plainWords(each.title).join(""));
  if (!title || title !== otherTitle) return false;
  const isTelling = title.length >= TELLING_TITLE;
  if (Math.abs(Number(a.year) - Number(b.year)) > (isTelling ? YEARS_APART : 0)) return false;
  const [name, otherName] = [a, b].map(surname);
  return name && otherName ? name === otherName : isTelling;
}
