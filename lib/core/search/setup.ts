import type { EntryKind } from "./entry";
import type { Mode } from "./query";

export const SORTS = ["relevance", "date", "title", "length"] as const;
export type Sort = (typeof SORTS)[number];

export interface Step {
  text: string;
  mode: Mode;
}

/** A search as the user has set it up. A saved view is one of these with a name. */
export interface Search extends Step {
  /** Earlier queries, to whose matches this one is narrowed. */
  within: Step[];
  /** Only the entries of this file. */
  file?: string;
  /** Only those in this folder, or below it. */
  folder?: string;
  kind?: EntryKind;
  /** The ids or keys of entries to leave out. */
  except?: string[];
  sort: Sort;
}

export const BLANK_SEARCH: Search = { text: "", mode: "words", within: [], sort: "relevance" };
