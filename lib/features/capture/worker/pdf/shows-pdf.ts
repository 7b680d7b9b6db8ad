import browser from "webextension-polyfill";
import { withinTime } from "../../../../platform/within-time";

const GLANCE_MS = 1500;
/** Firefox closes these to extensions, as it does its PDF viewer. */
const MOZILLA = /(^|\.)(mozilla\.(org|net|com)|firefox\.com)$/;

async function typeIn(tabId: number): Promise<string> {
  const asking = browser.scripting
    // eslint-disable-next-line no-restricted-globals -- It runs in the page.
    .executeScript({ target: { tabId }, injectImmediately: true, func: () => document.contentType })
    .then(([frame]) => frame?.result as string | undefined)
    .catch(() => undefined);
  return (await withinTime(asking, GLANCE_MS).catch(() => "silent")) ?? "closed";
}

/** Whether a tab shows a PDF. Firefox does not say, so there any site's page that is closed may be one. */
export async function showsPdf({ id, url = "", discarded }: browser.Tabs.Tab): Promise<boolean> {
  const address = URL.parse(url);
  if (id === undefined || !address || !/^(https?|file|blob):$/.test(address.protocol)) return false;
  const isNamedSo = /\.pdf$/i.test(address.pathname);
  if (discarded) return isNamedSo;
  const type = await typeIn(id);
  if (type !== "closed") return type === "application/pdf";
  const mayBe = address.protocol !== "file:" && !MOZILLA.test(address.hostname);
  return isNamedSo || (Boolean(import.meta.env.FIREFOX) && mayBe);
}
