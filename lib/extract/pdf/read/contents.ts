import type { PDFDocumentProxy } from "pdfjs-dist";
import type { PdfMetadata, PdfOptions } from "../converted";
import type { Bookmark, Page } from "../model";
import { checkPdfLimit, PdfRefusal } from "../../../core/pages/pdf-refusal";
import type { Marked } from "./annotations";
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
  highlights: Marked[];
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
  const highlights: Marked[][] = [];
  const [damaged, empty]: [number[], number[]] = [[], []];
  let [characters, unknown] = [0, 0];
  const last = Math.min(pdf.numPages, options.firstPages ?? Infinity);
  for (let number = 1; number <= last; number++) {
    await pause();
    try {
      const page = await readPage(await pdf.getPage(number), fonts);
      highlights.push(page.highlights);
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
  // A book leaves the left page before a chapter blank.
  const isVerso = (number: number): boolean =>
    last > 10 && number % 2 === 0 && !empty.includes(number - 1) && !empty.includes(number + 1);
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
        empty.filter((number) => !isVerso(number)),
        "has no text: it is blank or a picture",
        "have no text: they are blank or pictures",
      ),
    ],
  };
}
