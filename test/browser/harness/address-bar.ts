import { inFirefoxChrome } from "./firefox-chrome";
import type { World } from "./world";

const TYPE = `async (text) => {
  gURLBar.search(text);
  const { results } = await gURLBar.lastQueryContextPromise;
  return results
    .filter(({ providerName, heuristic }) => /Omnibox/.test(providerName) && !heuristic)
    .map(({ payload }) => ({ content: payload.content.replace(/^b /, ""), description: payload.title }));
}`;

/** Typing after the keyword "b": in Firefox's real address bar, and to Chromium's real listeners. */
export function addressBar(world: World) {
  const inWorker = async (code: string) => (await world.worker()).evaluate(code);
  const isFirefox = world.family === "firefox";
  return {
    suggestionsFor: (text: string) =>
      isFirefox
        ? inFirefoxChrome(world.browser, TYPE, `b ${text}`)
        : inWorker(`chrome.runtime.getManifest().omnibox.keyword === "b" &&
            new Promise((suggest) => chrome.omnibox.onInputChanged.dispatch("${text}", suggest))`),
    enter: (text: string) =>
      isFirefox
        ? inFirefoxChrome(world.browser, "() => void gURLBar.handleCommand()")
        : inWorker(`chrome.omnibox.onInputEntered.dispatch("${text}", "currentTab")`),
  };
}
