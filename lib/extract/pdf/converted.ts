import type { Root } from "mdast";
import type { Colour } from "../../core/notes/colours";

export interface PdfOptions {
  /** When it aborts, the conversion ends with its reason. */
  signal?: AbortSignal;
  /** Reads only so many pages, where the title and the authors are all that is wanted. */
  firstPages?: number;
  /** Called after each page. */
  onProgress?: (pagesRead: number, pages: number) => void;
  /** Gives one of pdf.js's packed character maps, which some Chinese, Japanese and Korean PDFs need. */
  characterMap?: (name: string) => Promise<Uint8Array>;
}

export interface PdfHighlight {
  /** The marked words; "" for a comment that is pinned to the page. */
  text: string;
  comment: string;
  colour: Colour;
  /** Counted from 1, as in `#page=`. */
  page: number;
}

export interface PdfMetadata {
  /** The Info dictionary's texts by their keys, such as `Title` or `doi`. */
  info: Record<string, string>;
  /** XMP properties by their names in lower case, such as `dc:creator` or `prism:doi`. */
  xmp: Record<string, string | string[]>;
}

/** Whatever the PDF does not show is empty. */
export interface ConvertedPdf {
  /** The text, without the title. */
  tree: Root;
  title: string;
  pages: number;
  metadata: PdfMetadata;
  /** Every line of the first page, with its running heads and margin stamps. */
  firstPageLines: string[];
  /** The addresses that the first page links to. */
  firstPageLinks: string[];
  authors: string[];
  abstract: string;
  highlights: PdfHighlight[];
  /** Things to tell the user, such as pages that had no text. */
  notices: string[];
}
