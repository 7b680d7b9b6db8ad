import { Refusal } from "../refusal";

/** Past these a PDF is refused, so that no capture takes all the browser's memory. */
export const PDF_LIMITS = { bytes: 100_000_000, pages: 2000, characters: 6_000_000 } as const;

const most = (limit: keyof typeof PDF_LIMITS): string => PDF_LIMITS[limit].toLocaleString("en");

const MESSAGES = {
  notPdf: "The file is not a PDF.",
  damaged: "The PDF is damaged and cannot be read. Download it again.",
  password: "The PDF is locked with a password. Save a copy without one and capture that.",
  scan: "The PDF has no text: it is a scan or holds only pictures. Run text recognition (OCR) on it first.",
  unreadable:
    "The PDF's fonts do not say which letters they show. Run text recognition (OCR) on it first.",
  bytes: `The PDF is larger than ${PDF_LIMITS.bytes / 1e6} MB, which is the most that Baleen converts.`,
  pages: `The PDF has more than ${most("pages")} pages, which is the most that Baleen converts.`,
  characters: `The PDF has more than ${most("characters")} characters of text, which is the most that Baleen converts.`,
};

export class PdfRefusal extends Refusal {
  constructor(readonly reason: keyof typeof MESSAGES) {
    super(MESSAGES[reason]);
  }
}

export function checkPdfLimit(limit: keyof typeof PDF_LIMITS, count: number): void {
  if (count > PDF_LIMITS[limit]) throw new PdfRefusal(limit);
}
