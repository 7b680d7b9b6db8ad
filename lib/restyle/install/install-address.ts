import browser from "webextension-polyfill";

const installPage = (address: string): string =>
  browser.runtime.getURL(`/install.html?${new URLSearchParams({ from: address })}`);

interface Visit {
  tabId: number;
  frameId: number;
  url: string;
  transitionQualifiers?: string[];
}

async function offer({ tabId, url }: Visit): Promise<void> {
  const page = { url: installPage(url) };
  await browser.tabs.update(tabId, page).catch(() => browser.tabs.create(page));
}

/** A code host's web page about a file has the same ending, and is left alone. */
async function onShown(visit: Visit): Promise<void> {
  if (visit.frameId !== 0 || visit.transitionQualifiers?.includes("forward_back")) return;
  const [frame] = await browser.scripting.executeScript({
    target: { tabId: visit.tabId },
    injectImmediately: true,
    func: () => document.contentType,
  });
  if (typeof frame?.result === "string" && !/html/.test(frame.result)) await offer(visit);
}

/**
 * A file that the browser takes for a download never gets a document. Chromium reports that visit
 * as aborted and Firefox as complete, while the tab stays where it was, or closes.
 */
async function onEnded(visit: Visit & { error?: string }): Promise<void> {
  const { tabId, frameId, url, error } = visit;
  if (frameId !== 0 || (error && error !== "net::ERR_ABORTED")) return;
  const tab = await browser.tabs.get(tabId).catch(() => undefined);
  const isLeaving = tab?.pendingUrl !== undefined && tab.pendingUrl !== url;
  if (!isLeaving && tab?.url !== url && tab?.url !== installPage(url)) await offer(visit);
}

/** Leads from a `.user.css` or `.user.js` address to the install page. */
export function initInstallAddresses(): void {
  const schemes = ["http", "https", "file"];
  const filter = { url: [".user.css", ".user.js"].map((pathSuffix) => ({ pathSuffix, schemes })) };
  const { onCommitted, onCompleted, onErrorOccurred } = browser.webNavigation;
  // The tab may be gone, or on a page that cannot be scripted.
  onCommitted.addListener((visit) => void onShown(visit).catch(() => 0), filter);
  onErrorOccurred.addListener((visit) => void onEnded(visit), filter);
  if (import.meta.env.FIREFOX) onCompleted.addListener((visit) => void onEnded(visit), filter);
}
