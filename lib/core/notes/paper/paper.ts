import * as v from "valibot";

/** By BibTeX's names. */
const WORK_TYPES = [
  "article",
  "inproceedings",
  "incollection",
  "book",
  "phdthesis",
  "techreport",
  "misc",
] as const;

export const MAX_AUTHORS = 5000;
export const LONGEST_ABSTRACT = 10_000;

const Text = v.optional(v.pipe(v.string(), v.maxLength(LONGEST_ABSTRACT)));

/** How a work is cited, beside its title and address. What is not known is left out. */
export const PaperSchema = v.object({
  /** Only a PDF, and a page that says it is a scholarly work, has one. */
  type: v.optional(v.picklist(WORK_TYPES)),
  /** Each as "Given Family" or as "Family, Given". */
  authors: v.optional(v.pipe(v.array(v.string()), v.maxLength(MAX_AUTHORS))),
  year: Text,
  /** Or the proceedings or book that it is in. */
  journal: Text,
  volume: Text,
  issue: Text,
  pages: Text,
  /** Or the university or institute. */
  publisher: Text,
  doi: Text,
  /** Without its version. */
  arxiv: Text,
  /** Such as v2. */
  version: Text,
  abstract: Text,
  /** The address of its PDF. */
  pdf: Text,
  /** Its key in the user's bibliography, once that has been read. */
  key: Text,
});

export type Paper = v.InferOutput<typeof PaperSchema>;

export type Work = Paper & { title: string; url: string };

/** The same without its empty fields. */
export function withoutBlanks(paper: Paper): Paper {
  return Object.fromEntries(Object.entries(paper).filter(([, value]) => value?.length));
}
