import browser from "webextension-polyfill";
import type { MenuItem } from "../ui/context-menu";
import { sweepUnfinished } from "./imported/remove";
import { lookUpFromMenu, lookUpFromShortcut } from "./page/ways-in";

export const dictionaryMenu: MenuItem[] = [
  { id: "look-up", title: "dictMenuSelection", contexts: ["selection"], run: lookUpFromMenu },
  {
    id: "look-up-link",
    title: "dictMenuLink",
    contexts: ["link"],
    run: (click, tab) => lookUpFromMenu(click, tab, true),
  },
];

/** Chromium leaves the tabs that were open before the installation without content scripts. */
async function listenInOpenTabs(): Promise<void> {
  const tabs = await browser.tabs.query({ discarded: false });
  await Promise.allSettled(
    tabs.map(({ id: tabId = -1 }) =>
      browser.scripting.executeScript({
        target: { tabId, allFrames: true },
        files: ["/lookup-listener.js"],
      }),
    ),
  );
}

export function initDictionary(): void {
  browser.runtime.onInstalled.addListener(() => void listenInOpenTabs());
  browser.runtime.onStartup.addListener(() => void sweepUnfinished());
  browser.commands.onCommand.addListener((command, tab) => {
    if (command === "lookup") void lookUpFromShortcut(tab);
  });
}
