import type { Paper } from "./paper/paper";

/** A "note" is a line for the journal, with no page and no address. */
export const KINDS = [
  "link",
  "selection",
  "article",
  "page",
  "image",
  "note",
  "highlights",
] as const;
export type Kind = (typeof KINDS)[number];

/** Everything that a template can say about a capture. */
export interface Clip {
  id: string;
  kind: Kind;
  url: string;
  /** Leads back to a selection, by a text fragment. */
  passageUrl?: string;
  title: string;
  siteName: string;
  author: string;
  published: string;
  description: string;
  /** Set for a PDF, and for a page that says how it is cited. */
  paper?: Paper;
  /** Markdown. */
  body: string;
  /** Plain text. */
  note: string;
  tags: string[];
  /** A keyword such as TODO, or "". */
  todo: string;
  /** A day such as 2026-12-25. */
  scheduled?: string;
  /** What its template asked of the page, by names such as `selector:h1`. */
  pageValues?: Record<string, unknown>;
  capturedAt: number;
  /** Minutes east of UTC when and where it was captured, so that a late delivery reads the same. */
  utcOffset: number;
}

/** Stands in for a capture when a template is checked or shown. */
export const SAMPLE_CLIP: Clip = {
  id: "5b0e6c1e-6f0b-4a53-9d7e-0c2f6f1f8a11",
  kind: "article",
  url: "https://example.org/whales",
  title: "How whales feed",
  siteName: "Example",
  author: "Example Press",
  published: "2026-11-30",
  description: "A look at filter feeding.",
  body: "Baleen plates sieve krill from the water.",
  note: "",
  tags: ["sea"],
  todo: "",
  capturedAt: Date.UTC(2026, 11, 21, 9, 14),
  utcOffset: 0,
};
