import type { Paper } from "../core/notes/paper/paper";

export interface ExtractRequest {
  kind: "link" | "selection" | "article" | "page";
  /** The page's address. For a saved page it differs from the document's own location. */
  url: string;
  /** Also take inline SVG diagrams, and images whose data is in the page. */
  wantsPictures?: boolean;
  /** For a selection: what to take in place of the user's own. */
  range?: Range;
}

/** The `data:` address of each such picture, by its address in the body. "" if it is too large. */
export type Pictures = Record<string, string>;

/** What a page says about itself. Whatever it does not say is "". */
export interface PageFacts {
  /** As the page gives it, with any site suffix. */
  title: string;
  siteName: string;
  author: string;
  /** YYYY-MM-DD */
  published: string;
  description: string;
}

export interface Extracted extends PageFacts {
  /** Markdown (GFM, math, footnotes); "" for a link. */
  body: string;
  paper?: Paper;
  pictures?: Pictures;
  /** For an article: the choice of its content is unsure, or leaves out much of the text. */
  doubt?: true;
  /** For a selection: the address with a text fragment that leads back to it. */
  passageUrl?: string;
}
