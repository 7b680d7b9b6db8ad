import { useState } from "preact/hooks";
import browser from "webextension-polyfill";
import { useAnswer, useReturns } from "../../../../ui/use-answer";
import { sendToCapture } from "../../../capture/index";
import type { Places } from "./place-fields";

/** A web page that is open in a tab. */
export interface OpenPage {
  tabId: number;
  url: string;
  title: string;
}

async function openPages(): Promise<OpenPage[]> {
  const tabs = await browser.tabs.query({ url: ["http://*/*", "https://*/*"] });
  return tabs
    .sort((a, b) => (b.lastAccessed ?? 0) - (a.lastAccessed ?? 0))
    .map(({ id = -1, url = "", title }) => ({ tabId: id, url, title: title || url }));
}

/** The open pages, the last used first. They are listed again when the user comes back. */
export function useOpenPages(): OpenPage[] {
  return useAnswer(openPages, [useReturns()]).value ?? [];
}

const NONE: Places["all"] = [];

export function usePlaces(): Places {
  const [isUsed, setUsed] = useState(false);
  const { value: all = NONE } = useAnswer(
    () => (isUsed ? sendToCapture("destinations", { inNotes: true }) : undefined),
    [isUsed],
  );
  return { all, wake: () => setUsed(true) };
}
