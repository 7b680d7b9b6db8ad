import browser from "webextension-polyfill";

/** Opens one of Baleen's pages in a new tab, and closes the popup. */
export async function leavePopupFor(path: string): Promise<void> {
  await browser.tabs.create({ url: browser.runtime.getURL(path) });
  close();
}
