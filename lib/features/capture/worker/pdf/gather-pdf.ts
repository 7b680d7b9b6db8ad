import browser from "webextension-polyfill";
import { readableName } from "../../../../core/notes/paper/names";
import type { CaptureRequest } from "../../../../core/protocol/capture-request";
import { t } from "../../../../platform/strings";
import type { Gathered } from "../gather";
import type { PdfSource } from "./fetch-pdf";
import { type Reading, readPdf } from "./readings";
import { showsPdf } from "./shows-pdf";

const LONGEST_FACT = 1000;

/** What a popup has read for its preview, and will save. */
let last: { key: string; reading: Promise<Reading> } | undefined;

/** `#page=3` is where the reader is, and no part of the PDF's address. */
const withoutFragment = (address: string): string => address.replace(/#.*/s, "");

function fileNameOf(url: string): string {
  const name = new URL(url).pathname.split("/").findLast(Boolean) ?? url;
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** A viewer shows the PDF's title if it has one, and else its address. */
function shownTitle({ title = "", url = "" }: Partial<browser.Tabs.Tab> = {}): string {
  return url.includes(title) ? "" : title;
}

async function sourceOf(
  { pdf, kind, offline }: CaptureRequest,
  tab: browser.Tabs.Tab | undefined,
): Promise<PdfSource | undefined> {
  if (pdf) {
    const isLinked = pdf.linkedIn !== undefined;
    const holder = isLinked ? await browser.tabs.get(pdf.linkedIn ?? 0) : undefined;
    return { at: new URL(withoutFragment(pdf.at)), tab: holder, isLinked };
  }
  if (!tab?.url || (kind === "link" && offline) || !(await showsPdf(tab))) return undefined;
  return { at: new URL(withoutFragment(tab.url)), tab, isLinked: false };
}

function readOnce(request: CaptureRequest, source: PdfSource, url: string): Promise<Reading> {
  const wantsText = request.kind !== "link";
  if (!request.id) return readPdf(source, url, wantsText);
  const key = JSON.stringify([request.id, source.at, wantsText]);
  if (last?.key !== key) last = { key, reading: readPdf(source, url, wantsText) };
  return last.reading;
}

/** What a PDF gives in place of a page; nothing if the capture is of none. If it cannot be read, that is its link. */
export async function gatherPdf(
  request: CaptureRequest,
  tab: browser.Tabs.Tab | undefined,
  address: string,
): Promise<Partial<Gathered> | undefined> {
  const source = await sourceOf(request, tab);
  if (!source) return undefined;
  const url = withoutFragment(address);
  const { file, ...reading } = await readOnce(request, source, url);
  const known = { url, isPdf: true, pdfFile: file } as const;
  if ("problem" in reading) {
    const warning = request.kind === "link" ? undefined : t("warningLinkOnly", reading.problem);
    return {
      ...known,
      kind: "link",
      title: shownTitle(tab) || fileNameOf(url),
      warning,
      ...(file && { paper: { type: "misc" } }),
    };
  }
  const { title, body, paper, notices } = reading.read;
  return {
    ...known,
    kind: request.kind,
    title: title || fileNameOf(url),
    author: (paper.authors ?? []).map(readableName).join("; ").slice(0, LONGEST_FACT),
    published: paper.year ?? "",
    description: (paper.abstract ?? "").slice(0, LONGEST_FACT),
    body,
    paper,
    warning: undefined,
    ...(notices.length > 0 && { notices }),
  };
}
