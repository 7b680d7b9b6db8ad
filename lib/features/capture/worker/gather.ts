import browser from "webextension-polyfill";
import { cleanAddress, parseAddress } from "../../../core/notes/address";
import type { Clip } from "../../../core/notes/clip";
import { oneLine, shorten } from "../../../core/notes/one-line";
import { imageToMarkdown, textToMarkdown } from "../../../core/notes/text/body";
import { signOf } from "../../../core/notes/text/passage-target";
import { cleanTitle } from "../../../core/notes/title";
import { checkLimit } from "../../../core/pages/limits";
import type { CaptureRequest } from "../../../core/protocol/capture-request";
import { messageOf, Refusal } from "../../../core/refusal";
import type { Extracted, Pictures } from "../../../extract/extracted";
import { t } from "../../../platform/strings";
import { maySaveImages } from "../store/settings";
import type { Read } from "../page-reader";
import { capturesOfPage } from "../store/page-captures";
import { canonicalIn } from "./canonical";
import { isWholePage } from "./duplicate";
import { gatherPdf } from "./pdf/gather-pdf";
import { extractFrom, labelIn } from "./read-tab";
import { atItsWork } from "./same-work";

const MAX_ADDRESS = 65_536;
const LATEST_QUOTES = 10;

/** What was taken from a page, before the rules have their say. */
export interface Gathered extends Omit<
  Clip,
  "id" | "note" | "tags" | "todo" | "capturedAt" | "utcOffset"
> {
  /** With its tracking parameters, which a rule may look for. */
  address: string;
  canonical?: string;
  /** For a selection: the signs of the highlights that come after it. */
  before?: string[];
  warning?: string;
  pictures?: Pictures;
  notices?: string[];
  sharesNote?: true;
  isPdf?: true;
  pdfFile?: Blob;
}

const NOTHING: Extracted = {
  title: "",
  siteName: "",
  author: "",
  published: "",
  description: "",
  body: "",
};

/** The selection as the browser's menu gave it, for a page that cannot be read. */
function quote(text: string): Partial<Extracted> {
  checkLimit("characters", text.length);
  return { body: textToMarkdown(text) };
}

/** The signs of the last few selections that were saved from a page. */
async function latestQuotes(url: string): Promise<string[]> {
  const latest = (await capturesOfPage({ url })).slice(-LATEST_QUOTES);
  return latest.flatMap(({ passageUrl }) => (passageUrl ? signOf(passageUrl) : []));
}

async function readContent(request: CaptureRequest, url: string): Promise<Partial<Read>> {
  const { kind, tabId, frameId, imageUrl, selectionText } = request;
  if (kind === "link" || kind === "note") return {};
  if (tabId === undefined) {
    if (selectionText?.trim()) return quote(selectionText);
    throw new Refusal(t("errorUnscriptable"));
  }
  if (kind === "image") {
    if (!/^https?:/.test(imageUrl ?? "")) throw new Refusal(t("errorImageAddress"));
    const alt = await labelIn({ tabId, frameId }, imageUrl ?? "");
    return { body: imageToMarkdown(imageUrl ?? "", oneLine(alt)) };
  }
  try {
    const wantsPictures = kind !== "highlights" && (await maySaveImages());
    const extracted = await extractFrom(
      { tabId, frameId },
      kind === "highlights" || kind === "selection"
        ? {
            kind: "selection",
            url,
            wantsPictures,
            isHighlight: kind === "highlights",
            quoted: await latestQuotes(url),
          }
        : { kind, url, wantsPictures },
    );
    const { body, pictures, passageUrl, before } = extracted;
    // A highlight is known by its link, which in a frame leads to the frame's own page.
    return frameId
      ? { body, pictures, ...(kind === "highlights" && { passageUrl, before }) }
      : extracted;
  } catch (error) {
    if (selectionText?.trim()) return quote(selectionText);
    throw error;
  }
}

/** Reads the page. Whatever fails on the way, the link is still kept. */
export async function gather(request: CaptureRequest): Promise<Gathered> {
  const { tabId, kind } = request;
  if (kind === "note") return { ...NOTHING, kind, address: "", url: "" };
  const tab =
    tabId === undefined ? undefined : await browser.tabs.get(tabId).catch(() => undefined);
  const address = request.url ?? (tab?.url || tab?.pendingUrl || "");
  if (!parseAddress(address)) throw new Refusal(t("errorNoAddress", shorten(address, 80)));
  if (address.length > MAX_ADDRESS) throw new Refusal(t("errorLongAddress"));
  const url = cleanAddress(address);

  const claiming = tab?.id === undefined || tab.discarded ? undefined : canonicalIn(tab.id, url);
  let warning: string | undefined;
  const content = await readContent(request, url).catch((error: unknown): Partial<Read> => {
    warning = t("warningLinkOnly", messageOf(error));
    return {};
  });
  const readable = tabId !== undefined && !tab?.discarded && content.title === undefined;
  const facts = readable && (await extractFrom({ tabId }, { kind: "link", url }).catch(() => null));
  const { doubt, ...page } = { ...NOTHING, ...(facts || { title: tab?.title ?? "" }), ...content };
  const title = cleanTitle(page.title, url, page.siteName) || url;
  const canonical = await claiming;
  const mayBePdf = isWholePage(kind) && !facts && content.title === undefined;
  const gathered: Gathered = {
    ...page,
    ...(canonical && { canonical }),
    kind: warning ? "link" : kind,
    title,
    address,
    url,
    warning,
    ...(doubt && { notices: [t("noticeDoubt")] }),
    ...(mayBePdf && (await gatherPdf(request, tab, url))),
  };
  return atItsWork(gathered, request.patient);
}
