import type { PDFDocumentProxy } from "pdfjs-dist";
import type { PdfHighlight, PdfMetadata, PdfOptions } from "../converted";
import type { Bookmark, Page } from "../model";
import { checkPdfLimit, PdfRefusal } from "../../../core/pages/pdf-refusal";
import { highlightsOf, type Annotation } from "./annotations";
import { readBookmarks } from "./bookmarks";
import { nameFonts, type Fonts } from "./fonts";
import { readMetadata } from "./metadata";
import { readPage } from "./page";
import type { Pause } from "./pause";

/** All that is taken from pdf.js. */
export interface Contents {
  count: number;
  /** Those that have text. */
  pages: Page[];
  bookmarks: Bookmark[];
  metadata: PdfMetadata;
  /** Their text still has the ends of its lines. */
  highlights: PdfHighlight[];
  notices: string[];
}

const NO_LETTER = /[\ue000-\uf8ff\ufffd]/g;

function notice(numbers: number[], one: string, many: string): string[] {
  if (numbers.length < 2) return numbers.map((number) => `Page ${number} ${one}.`);
  const more = numbers.length > 10 ? ` and ${numbers.length - 10} more` : "";
  return [`Pages ${numbers.slice(0, 10).join(", ")}${more} ${many}.`];
}

export async function readContents(
  pdf: PDFDocumentProxy,
  options: PdfOptions,
  pause: Pause,
): Promise<Contents> {
  const fonts: Fonts = new Map();
  const pages: Page[] = [];
  const highlights: PdfHighlight[][] = [];
  const [damaged, empty]: [number[], number[]] = [[], []];
  let [characters, unknown] = [0, 0];
  const last = Math.min(pdf.numPages, options.firstPages ?? Infinity);
  for (let number = 1; number <= last; number++) {
    await pause();
    try {
      const source = await pdf.getPage(number);
      const annotations = (await source.getAnnotations().catch(() => [])) as Annotation[];
      highlights.push(highlightsOf(annotations, number));
      const page = await readPage(source, annotations, fonts);
      const text = page.spans.map((span) => span.text).join("");
      characters += text.length;
      unknown += text.match(NO_LETTER)?.length ?? 0;
      if (text) pages.push(page);
      else empty.push(number);
    } catch {
      damaged.push(number);
    }
    checkPdfLimit("characters", characters);
    options.onProgress?.(number, last);
  }
  if (characters === 0)
    throw new PdfRefusal(damaged.length > 0 || pdf.numPages === 0 ? "damaged" : "scan");
  if (unknown > characters / 2) throw new PdfRefusal("unreadable");
  await nameFonts(pdf, pages, fonts, pause);
  return {
    count: pdf.numPages,
    pages,
    bookmarks: await readBookmarks(pdf),
    metadata: await readMetadata(pdf),
    highlights: highlights.flat(),
    notices: [
      ...notice(damaged, "is damaged and was left out", "are damaged and were left out"),
      ...notice(
        empty,
        "has no text: it is blank or a picture",
        "have no text: they are blank or pictures",
      ),
    ],
  };
}
