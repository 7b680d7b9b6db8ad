import * as v from "valibot";
import { Refusal } from "../../../core/refusal";
import { LIMITS } from "./limits";

/** A link as an export file spells it. */
export interface Row {
  line: number;
  url: string;
  title: string;
  author: string;
  date: string;
  note: string;
  description: string;
  quotes: string[];
  comments: [quote: string, comment: string][];
  tags: string[];
  /** Outermost first. */
  folders: string[];
  unread: boolean;
  /** The row is one of a page's highlights, and not the saving of that page. */
  isHighlight?: boolean;
}

export const EMPTY_ROW: Row = {
  ...{ line: 0, url: "", title: "", author: "", date: "", note: "", description: "" },
  ...{ quotes: [], comments: [], tags: [], folders: [], unread: false },
};

/** Stands for the address of a work that an export names only by its title. */
export const titleAddress = (title: string): string =>
  `urn:title:${encodeURI(
    title
      .trim()
      .toWellFormed()
      .replace(/[\s#?]+/g, "-"),
  )}`;
export const isByTitle = (address: string): boolean => address.startsWith("urn:title:");

/** A row that is left out. */
export interface Skipped {
  line: number;
  cause: string;
}

/** What a reader finds in one file. */
export interface Rows {
  rows: Row[];
  skipped: Skipped[];
  unusedColumns: string[];
  /** The service is known to write the day before the month. */
  dayFirst?: boolean;
  /** Its rows are counted by their place in a list, as JSON may be one long line. */
  countsEntries?: boolean;
}

export interface Link extends Omit<Row, "line" | "date"> {
  addedAt?: number;
}

/** A link with the user's choices applied, as the worker takes it. */
export const NewLinkSchema = v.object({
  url: v.pipe(v.string(), v.maxLength(LIMITS.address), v.url()),
  title: v.string(),
  author: v.optional(v.string()),
  note: v.string(),
  description: v.string(),
  quotes: v.array(v.string()),
  comments: v.optional(v.array(v.tuple([v.string(), v.string()]))),
  tags: v.array(v.string()),
  todo: v.boolean(),
  addedAt: v.pipe(v.number(), v.minValue(0), v.maxValue(Date.UTC(2100, 0))),
});
export type NewLink = v.InferOutput<typeof NewLinkSchema>;

/** What the user has said of a file that can be read in more than one way. */
export interface Answers {
  encoding?: string;
  dateOrder?: string;
}

/** The file cannot be read until the user has answered. */
export class Unclear extends Refusal {
  readonly question: keyof Answers;

  constructor(question: keyof Answers, message: string) {
    super(message);
    this.question = question;
  }
}
