/** Starts and stops the thread that reads PDFs. Stopping it also ends a page that never finishes. */
import { browser } from "@wxt-dev/browser";
import pLimit from "p-limit";
import { Refusal } from "../../../../core/refusal";
import { t } from "../../../../platform/strings";
import {
  PDF_CHANNEL,
  PDF_THREAD,
  type PdfJob,
  type ReadPdf,
  type ThreadMessage,
} from "../../pdf/contract";

/** It stays this long for the next PDF. That is less than the browser lets the worker idle. */
const IDLE_MS = 10_000;
/** A thread that says nothing for this long has run out of memory, or is caught in a page. */
const SILENCE_MS = 60_000;

type OnProgress = (pagesRead: number, pages: number) => void;

const inTurn = pLimit(1);
let stop: (() => unknown) | undefined;
let idle: ReturnType<typeof setTimeout> | undefined;

async function startThread(): Promise<() => unknown> {
  if (import.meta.env.FIREFOX) {
    const thread = new globalThis.Worker(PDF_THREAD);
    return () => thread.terminate();
  }
  const close = (): Promise<unknown> => browser.offscreen.closeDocument().catch(() => undefined);
  // A worker that was stopped may have left the page open.
  await close();
  await browser.offscreen.createDocument({
    url: "/pdf-reader.html",
    reasons: ["WORKERS"],
    justification: "Reads a PDF that the user captures.",
  });
  return close;
}

async function stopThread(): Promise<void> {
  await stop?.();
  stop = undefined;
}

async function run(job: PdfJob, onProgress: OnProgress, signal: AbortSignal): Promise<ReadPdf> {
  clearTimeout(idle);
  signal.throwIfAborted();
  const channel = new BroadcastChannel(PDF_CHANNEL);
  const answer = Promise.withResolvers<ReadPdf | { error: string }>();
  let silence: ReturnType<typeof setTimeout> | undefined;
  const wait = (): void => {
    clearTimeout(silence);
    silence = setTimeout(() => answer.reject(new Refusal(t("pdfStuck"))), SILENCE_MS);
  };
  signal.addEventListener("abort", () => answer.reject(signal.reason));
  channel.onmessage = ({ data }: MessageEvent<ThreadMessage>) => {
    wait();
    if ("isReady" in data) channel.postMessage(job);
    else if (data.id !== job.id) return;
    else if ("pages" in data) onProgress(data.pagesRead, data.pages);
    else answer.resolve("read" in data ? data.read : data);
  };
  wait();
  if (stop) channel.postMessage(job);
  const starting = stop ? undefined : startThread().then((stops) => (stop = stops), answer.reject);
  const result = await answer.promise
    .catch(async (error: unknown) => {
      await starting;
      await stopThread();
      throw error;
    })
    .finally(() => {
      clearTimeout(silence);
      channel.close();
    });
  await starting;
  idle = setTimeout(() => void inTurn(stopThread), IDLE_MS);
  if ("error" in result) throw new Refusal(result.error);
  return result;
}

/** Reads one PDF at a time. One that is cancelled while it waits for its turn ends at once. */
export function readInThread(
  job: PdfJob,
  onProgress: OnProgress,
  signal: AbortSignal,
): Promise<ReadPdf> {
  return new Promise((resolve, reject) => {
    signal.addEventListener("abort", () => reject(signal.reason as Error));
    inTurn(run, job, onProgress, signal).then(resolve, reject);
  });
}
