import { format } from "@citation-js/plugin-bibtex/lib/output/bibtex.js";
import { parseName } from "../notes/paper/names";
import type { Work } from "../notes/paper/paper";
import { percentEncode } from "../notes/text/address";
import { toTex } from "./tex";

const MOST_AUTHORS = 100;

/** The fields that hold the place where a work appeared, and who published it. */
const PLACES: Record<NonNullable<Work["type"]>, [journal: string, publisher: string]> = {
  article: ["journal", "publisher"],
  inproceedings: ["booktitle", "publisher"],
  incollection: ["booktitle", "publisher"],
  book: ["series", "publisher"],
  phdthesis: ["note", "school"],
  techreport: ["note", "institution"],
  misc: ["howpublished", "publisher"],
};

function nameField(written: string): string {
  const { family, suffix, given } = parseName(written);
  // In braces, a group's name is not taken apart at its "and" or its comma.
  if (!given) return `{${toTex(written)}}`;
  return [family, suffix, given].filter(Boolean).map(toTex).join(", ");
}

/** Styles put titles in lower case, which must spare DNA and mRNA. */
function titleField(title: string): string {
  const words = title.split(/\s+/).map((word) => {
    const hasInnerCapital = /[\p{L}\p{N}]\p{Lu}/u.test(word) && /\p{Ll}/u.test(title);
    return hasInnerCapital ? `{${toTex(word)}}` : toTex(word);
  });
  return words.filter(Boolean).join(" ");
}

/** TeX reads these fields letter by letter, as long as their braces match. */
const verbatim = (text = ""): string => percentEncode(text, /[{}\\^"]|[^!-~]+/g);

/** A work's BibTeX entry, with a final line end. */
export function writeEntry(work: Work, key: string): string {
  const { type = "misc", authors = [], arxiv, url } = work;
  const [journal, publisher] = PLACES[type];
  const names = authors.slice(0, MOST_AUTHORS).map(nameField);
  const fields = {
    author: [...names, ...(authors.length > MOST_AUTHORS ? ["others"] : [])].join(" and "),
    title: titleField(work.title),
    [journal]: toTex(work.journal ?? ""),
    year: toTex(work.year ?? ""),
    volume: toTex(work.volume ?? ""),
    number: toTex(work.issue ?? ""),
    pages: toTex(work.pages?.replace(/\s*[-‐–—]+\s*/g, "–") ?? ""),
    [publisher]: toTex(work.publisher ?? ""),
    doi: verbatim(work.doi),
    eprint: verbatim(arxiv),
    archiveprefix: arxiv ? "arXiv" : "",
    url: /^https?:/.test(url) ? verbatim(url) : "",
  };
  const properties = Object.fromEntries(Object.entries(fields).filter(([, value]) => value));
  return format([{ type, label: key, properties }], {
    bibliographyContainer: ["", ""],
    entry: ["", "\n"],
    list: ["\n", ""],
    listItem: ["  ", "\n"],
  });
}
