import type browser from "webextension-polyfill";
import { joinBytes } from "../../../../core/encoding/bytes";
import { isPdf, PDF_HEAD_BYTES } from "../../../../core/notes/attachment";
import { Refusal } from "../../../../core/refusal";
import { checkPdfLimit, PdfRefusal } from "../../../../core/pages/pdf-refusal";
import { fetchInFrame } from "../../../../platform/requests/fetch-in-frame";
import { guardedFetch, OutOfReach, type Terms } from "../../../../platform/requests/guarded-fetch";
import { cacheFor, isOrdinary } from "../../../../platform/requests/tab-context";
import { t } from "../../../../platform/strings";
import { mayFetch } from "../../download-image";
import { termsOfPage } from "../images/page-terms";

/** A tab hands a file back as text, in one message. */
const MAX_FROM_TAB = 45_000_000;
const SILENCE_MS = 30_000;

/** Where a PDF's bytes are. */
export interface PdfSource {
  at: URL;
  /** The tab that shows it, or that has the link to it. */
  tab?: browser.Tabs.Tab;
  isLinked: boolean;
}

/** The worker did not get the file, but its tab may. */
class OutOfSight extends Refusal {}

async function pdfIn(response: Response, onData: () => void): Promise<Blob> {
  const reader = response.body?.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  let head: Uint8Array = new Uint8Array();
  try {
    if (!response.ok) throw new OutOfSight(t("pdfRefused", response.status));
    checkPdfLimit("bytes", Number(response.headers.get("Content-Length")));
    for (let part; (part = (await reader?.read())?.value); onData()) {
      chunks.push(part);
      checkPdfLimit("bytes", (size += part.length));
      if (head.length >= PDF_HEAD_BYTES) continue;
      head = joinBytes(chunks);
      if (head.length >= PDF_HEAD_BYTES && !isPdf(head)) break;
    }
  } finally {
    await reader?.cancel().catch(() => undefined);
  }
  if (isPdf(head)) return new Blob(chunks);
  const isPage = /html/.test(response.headers.get("Content-Type") ?? "");
  throw isPage ? new OutOfSight(t("pdfIsPage")) : new PdfRefusal("notPdf");
}

/** A link is followed as its page would ask for an image. A tab's own PDF gets the tab's cookies. */
async function termsFor({ at, tab, isLinked }: PdfSource, signal: AbortSignal): Promise<Terms> {
  const page = isLinked ? URL.parse(tab?.url ?? "") : null;
  const [linked] = page
    ? await termsOfPage(page, { tabId: tab?.id }, [at.href], signal, MAX_FROM_TAB)
    : [];
  if (linked) return linked;
  const cookies = !isLinked && isOrdinary(tab) ? { origin: at.origin } : undefined;
  return { signal, cookies, cache: cacheFor(tab), mayReach: (to) => mayFetch(to, at) };
}

async function fromWorker(source: PdfSource, cancelled: AbortSignal): Promise<Blob> {
  const late = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const wait = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => late.abort(), SILENCE_MS);
  };
  const signal = AbortSignal.any([cancelled, late.signal]);
  const { at, isLinked } = source;
  const isWeb = /^https?:$/.test(at.protocol);
  try {
    wait();
    // A page's link must not lead to the user's files.
    const response = await (isWeb || isLinked
      ? guardedFetch(at, await termsFor(source, signal))
      : fetch(at, { signal }));
    return await pdfIn(response, wait);
  } catch (error) {
    cancelled.throwIfAborted();
    if (error instanceof Refusal && !(error instanceof OutOfReach)) throw error;
    throw new OutOfSight(t(isWeb ? "pdfUnreached" : "pdfLocal"));
  } finally {
    clearTimeout(timer);
  }
}

/** Chromium lets the viewer's own tab ask, which has the tab's cookies and its cached copy. */
async function fromTab({ at, tab, isLinked }: PdfSource): Promise<Blob | undefined> {
  if (isLinked || tab?.id === undefined) return undefined;
  const asking = { address: at.href, policy: "", maxBytes: MAX_FROM_TAB };
  const reply = await fetchInFrame({ tabId: tab.id }, asking);
  const file = typeof reply === "object" && (await pdfIn(reply, () => {}).catch(() => undefined));
  return file && file.size <= MAX_FROM_TAB ? file : undefined;
}

/** A PDF's bytes. It refuses with the cause, and stops as soon as they are no PDF or too many. */
export async function fetchPdf(source: PdfSource, signal: AbortSignal): Promise<Blob> {
  if (!isOrdinary(source.tab)) return (await fromTab(source)) ?? fromWorker(source, signal);
  try {
    return await fromWorker(source, signal);
  } catch (error) {
    const file = error instanceof OutOfSight && (await fromTab(source));
    if (file) return file;
    throw error;
  }
}
