import browser from "webextension-polyfill";
import { MAX_IMAGE_BYTES } from "../../../../core/notes/attachment";
import { fetchInFrame } from "../../../../platform/requests/fetch-in-frame";
import type { Terms } from "../../../../platform/requests/guarded-fetch";
import { askFrame, type Frame } from "../../../../platform/requests/in-frame";
import { referringIn } from "../../../../platform/requests/page-referers";
import { cacheFor, isOrdinary } from "../../../../platform/requests/tab-context";
import { mayFetch } from "../../download-image";

const GLANCE_MS = 4000;

/** The cookies and Referer with which the captured page would ask for each of its images. */
export async function termsOfPage(
  page: URL,
  { tabId, frameId }: Partial<Frame>,
  addresses: string[],
  signal: AbortSignal,
  maxBytes: number = MAX_IMAGE_BYTES,
): Promise<Terms[]> {
  const tab =
    tabId === undefined ? undefined : await browser.tabs.get(tabId).catch(() => undefined);
  const bare = { signal, cache: cacheFor(tab), mayReach: (to: URL) => mayFetch(to, page) };
  // The tab may have closed, or gone on to another site.
  if (tabId === undefined || URL.parse(tab?.url ?? "")?.origin !== page.origin) {
    return addresses.map(() => bare);
  }
  const frame = { tabId, frameId };
  const [origin, referring] = await Promise.all([
    // eslint-disable-next-line no-restricted-globals -- It runs in the page.
    frameId ? askFrame(frame, GLANCE_MS, () => window.origin) : page.origin,
    Promise.all(addresses.map(referringIn(frame))),
  ]);
  // The worker outlasts the tab, so it asks where it has the same cookies. A frame of another site
  // has cookies of its own, as a private window and a container do.
  const hasSameCookies = isOrdinary(tab) && origin === page.origin;
  return referring.map(({ policy, referers }) => {
    const ask = (address: string): ReturnType<typeof fetchInFrame> =>
      fetchInFrame(frame, { address, policy, maxBytes });
    const cookies = origin ? { origin, ...(!hasSameCookies && { ask }) } : undefined;
    return { ...bare, cookies, referers };
  });
}
