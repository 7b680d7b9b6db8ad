import browser from "webextension-polyfill";
import type { WorkerEvents } from "../../../platform/worker/events";
import { answering, onDemand } from "../../../platform/worker/on-demand";

const enter = onDemand(async () => (await import("./omnibox")).enter);
const startInput = onDemand(async () => (await import("./omnibox")).startInput);
const suggestFor = onDemand(async () => (await import("./omnibox")).suggestFor);

export async function openLibrary(): Promise<void> {
  await browser.tabs.create({ url: browser.runtime.getURL("/library.html") });
}

export const libraryEvents: WorkerEvents = {
  messages: [
    answering(
      ["librarySettings", "readingState", "setLibrary", "retag"],
      async () => (await import("./messages")).libraryMessages,
    ),
    answering(["relatedNotes"], async () => (await import("./related")).relatedMessages),
  ],
  // The address bar's keyword is in ../build/module.ts.
  listen() {
    const { omnibox } = browser;
    omnibox.onInputStarted.addListener(() => void startInput());
    omnibox.onInputChanged.addListener((text, suggest) => void suggestFor(text, suggest));
    omnibox.onInputEntered.addListener((text, where) => void enter(text, where));
  },
};
