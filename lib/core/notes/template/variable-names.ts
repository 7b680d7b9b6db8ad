import { KINDS } from "../clip";

/** What each variable holds, in the Markdown that `npm run docs` puts in docs/templates.md. */
export const VARIABLES = {
  title: "The title",
  url: "The address",
  link: "A link of the title and the address",
  site: "The host without `www.`, such as `example.org`",
  siteName: "The name that the site gives itself, or else `site`",
  author: "The author in the page's metadata, or empty",
  published: "The date in the page's metadata, or empty",
  description: "The summary in the page's metadata, or empty",
  authors: "A list of [a paper's](papers.md#citations) authors, else of the names in `author`",
  publishedYear: "The year in which it was published, or empty",
  journal: "A paper's journal, proceedings or book, or empty",
  doi: "A paper's DOI, such as `10.5555/12345`, or empty",
  arxiv: "A paper's arXiv id, without its version, or empty",
  abstract: "A paper's abstract, or empty",
  pdf: "The address of a paper's PDF, or empty",
  citekey: "The citation key, such as `press2026whales`",
  date: "The local day of the capture: `2026-12-21`",
  time: "Its local time: `09:14`",
  year: "Its year: `2026`",
  month: "Its month, in two digits: `12`",
  day: "Its day of the month, in two digits: `21`",
  weekday: "Its day of the week: `Mon`",
  timestamp: "`2026-12-21 09:14`, or an inactive Org timestamp",
  tags: "The tags from the rule or the popup",
  todo: "The keyword from the rule or the popup",
  scheduled: "The popup's day. Under an Org heading, Baleen adds the `SCHEDULED:` line itself.",
  note: "Your note",
  noteLines: "The note, with no blank line above it and no marks at its line ends",
  selection: "A selection as plain text",
  passage: "A link back to the selection",
  body: "The content with its markup; a selection is quoted",
  kind: `One of ${KINDS.map((kind) => `\`${kind}\``).join(", ")}`,
  id: "The capture's id",
};

export type VariableName = keyof typeof VARIABLES;
export const VARIABLE_NAMES = Object.keys(VARIABLES) as VariableName[];
