import { Refusal } from "../../../core/refusal";
import { t } from "../../../platform/strings";
import { DELIMITERS, splitCells } from "./csv-records";

/** Pocket's, Raindrop's and Instapaper's names come first, then those of similar services. */
const NAMES = {
  url: ["url", "link", "address", "href", "uri"],
  title: ["title", "name", "booktitle"],
  author: ["author", "bookauthor"],
  date: [
    "timeadded",
    "created",
    "timestamp",
    "createdat",
    "dateadded",
    "added",
    "savedat",
    "date",
    "saveddate",
    "creationdate",
    "highlightedat",
    "lastinteractiondate",
  ],
  tags: ["tags", "tag", "labels"],
  moreTags: ["documenttags"],
  note: ["note", "notes", "comment"],
  description: ["excerpt", "description"],
  quotes: ["highlights", "selection"],
  highlight: ["highlight", "quote"],
  book: ["amazonbookid"],
  folder: ["folder", "collection"],
  status: ["status"],
  location: ["location"],
  inQueue: ["inqueue"],
  isRead: ["read"],
  favourite: ["favorite", "favourite", "starred", "favorited"],
};
export type Column = keyof typeof NAMES;

/** These mean something to the service alone. */
const INTERNAL = [
  "",
  "id",
  "cursor",
  "cover",
  "fileid",
  "seen",
  "readingprogress",
  "wordcount",
  "highlightcount",
  "mimetype",
  "locationtype",
];
const MAX_LINES_ABOVE = 50;
const MAX_HEADER_LENGTH = 10_000;

export interface Header {
  /** Counted from 0. */
  at: number;
  delimiter: string;
  cells: string[];
  columns: Map<Column, number>;
  unused: string[];
}

export const plainName = (cell: string): string =>
  cell
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\([^()]*\)|[^\p{L}\p{N}]/gu, "");

function asHeader(line: string, at: number, delimiter: string): Header {
  const cells = (line.length <= MAX_HEADER_LENGTH && splitCells(line, delimiter)) || [];
  const names = cells.map(plainName);
  const columns = new Map<Column, number>();
  for (const column of Object.keys(NAMES) as Column[]) {
    const name = NAMES[column].find((each) => names.includes(each));
    if (name) columns.set(column, names.indexOf(name));
  }
  const used = new Set(columns.values());
  const unused = cells.filter(
    (_, index) => !used.has(index) && !INTERNAL.includes(names[index] ?? ""),
  );
  return { at, delimiter, cells, columns, unused };
}

/** The line and separator that give the most known columns, one of them the address or a highlight. */
export function findHeader(lines: string[]): Header {
  const [header] = lines
    .slice(0, MAX_LINES_ABOVE)
    .flatMap((line, at) => DELIMITERS.map((delimiter) => asHeader(line, at, delimiter)))
    .filter(
      ({ columns }) => columns.has("url") || (columns.has("highlight") && columns.has("title")),
    )
    .sort((a, b) => b.columns.size - a.columns.size);
  if (!header) throw new Refusal(t("linksNoHeader"));
  // A table of passwords has addresses too, and Safari exports one beside its bookmarks.
  if (header.cells.some((cell) => plainName(cell).includes("password"))) {
    throw new Refusal(t("linksPasswords"));
  }
  return header;
}
