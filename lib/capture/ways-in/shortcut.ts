import browser from "webextension-polyfill";
import { frameWithSelection } from "../read-tab";
import { captureWithToast } from "./with-toast";

/** Captures the selection, or else the link. */
export async function captureQuickly(given: browser.Tabs.Tab | undefined): Promise<void> {
  const tab = given ?? (await browser.tabs.query({ active: true, lastFocusedWindow: true }))[0];
  const tabId = tab?.id;
  if (tabId === undefined) return;
  const frameId = await frameWithSelection(tabId);
  await captureWithToast(tabId, {
    kind: frameId === undefined ? "link" : "selection",
    tabId,
    frameId,
  });
}

export function initShortcut(): void {
  browser.commands.onCommand.addListener((command, tab) => {
    if (command === "capture") void captureQuickly(tab);
  });
}
