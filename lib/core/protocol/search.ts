import * as v from "valibot";
import type { RelatedNotes } from "../search/results/related";
import { type ListedSegment, SEGMENT_NAME } from "../search/stored/store";
import type { Progress } from "../search/stored/stored-index";

const Segment = v.pipe(v.string(), v.regex(SEGMENT_NAME));
const Offset = v.pipe(v.number(), v.integer(), v.minValue(0));

export const SEARCH_OPERATIONS = {
  /**
   * "open" answers at once. "refresh" starts a look for changes, and "await" follows it; each answers
   * when that ends, or after a moment with its progress. A `damaged` segment is dropped first.
   */
  searchIndex: v.object({
    step: v.picklist(["open", "refresh", "await"]),
    damaged: v.optional(Segment),
  }),
  readIndex: v.object({ ranges: v.array(v.tuple([Segment, Offset, Offset])) }),
  readNote: v.object({ file: v.string() }),
  /** `text` is a page's Markdown, or a selection. The note of `url` itself is left out. */
  related: v.object({ title: v.string(), url: v.string(), text: v.string() }),
};

export interface IndexStanding {
  segments: ListedSegment[];
  /** While a refresh goes on. */
  progress?: Progress;
}

export interface Related extends RelatedNotes {
  /** Notes are still being indexed, so a later answer may be better. */
  progress?: Progress;
}

export interface SearchResults {
  searchIndex: IndexStanding;
  /** The companion gives them in Base64. */
  readIndex: (Uint8Array | string)[];
  readNote: string;
  related: Related;
}
