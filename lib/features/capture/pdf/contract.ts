/** What the worker and the thread that reads PDFs say to each other. */
import type { Paper } from "../../../core/notes/paper/paper";

export const PDF_CHANNEL = "baleen pdf";
export const PDF_THREAD = "/pdf-thread.js";

export interface PdfJob {
  id: string;
  file: Blob;
  /** The address that its highlights lead back to. */
  url: string;
  /** For a link, the title and the citation are enough. */
  wantsText: boolean;
}

export interface ReadPdf {
  title: string;
  /** Markdown: the text, and then the highlights. */
  body: string;
  paper: Paper;
  notices: string[];
}

export type ThreadMessage =
  | { isReady: true }
  | { id: string; pagesRead: number; pages: number }
  | { id: string; read: ReadPdf }
  | { id: string; error: string };

/** A PDF that is being read. Its pages are 0 while it is downloaded or waits for its turn. */
export interface PdfProgress {
  id: string;
  url: string;
  pagesRead: number;
  pages: number;
}
