/** The PDFs that are being read, so that the popup and a toast can show and cancel them. */
import { browser } from "@wxt-dev/browser";
import { messageOf, Refusal } from "../../../../core/refusal";
import { t } from "../../../../platform/strings";
import type { PdfProgress, ReadPdf } from "../../pdf/contract";
import { fetchPdf, type PdfSource } from "./fetch-pdf";
import { readInThread } from "./thread";

/** A call of the browser's API within its 30 idle seconds keeps the worker running. */
const AWAKE_MS = 10_000;

/** A PDF that cannot be converted may still have its file. */
export type Reading = { file?: Blob } & ({ read: ReadPdf } | { problem: string });

interface UnderWay {
  progress: PdfProgress;
  life: AbortController;
  result: Promise<Reading>;
}

const underWay = new Map<string, UnderWay>();

async function read(
  source: PdfSource,
  wantsText: boolean,
  progress: PdfProgress,
  signal: AbortSignal,
): Promise<Reading> {
  const awake = setInterval(() => void browser.runtime.getPlatformInfo(), AWAKE_MS);
  const onProgress = (pagesRead: number, pages: number): unknown =>
    Object.assign(progress, { pagesRead, pages });
  let file: Blob | undefined;
  try {
    file = await fetchPdf(source, signal);
    const job = { id: progress.id, url: progress.url, file, wantsText };
    return { file, read: await readInThread(job, onProgress, signal) };
  } catch (error) {
    return { problem: messageOf(error), ...(!signal.aborted && { file }) };
  } finally {
    clearInterval(awake);
  }
}

/** A popup that is opened again finds its PDF still being read, and waits for that. */
export function readPdf(source: PdfSource, url: string, wantsText: boolean): Promise<Reading> {
  const key = JSON.stringify([source.at, source.tab?.id, url, wantsText]);
  const known = underWay.get(key);
  if (known) return known.result;
  const progress = { id: crypto.randomUUID(), url, pagesRead: 0, pages: 0 };
  const life = new AbortController();
  const result = read(source, wantsText, progress, life.signal).finally(() => underWay.delete(key));
  underWay.set(key, { progress, life, result });
  return result;
}

export function pdfsUnderWay(): PdfProgress[] {
  return Array.from(underWay.values(), ({ progress }) => progress);
}

export function cancelPdf(id: string): void {
  for (const { progress, life } of underWay.values()) {
    if (progress.id === id) life.abort(new Refusal(t("pdfCancelled")));
  }
}
