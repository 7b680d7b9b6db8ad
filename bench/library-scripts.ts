// What the library's benchmark runs in the browser.
import { readFileSync } from "node:fs";

export const UFUZZY = readFileSync("node_modules/@leeoniya/ufuzzy/dist/uFuzzy.iife.min.js", "utf8");

/** Notes when the list is drawn with everything in it. */
export const watchLoading = (entries: number): string => `new MutationObserver(() => {
  const count = document.querySelector(".count")?.textContent;
  const isWhole = /entries$/.test(count) && count.replace(/\\D/g, "") === "${entries}";
  if (isWhole) window.readAt ??= performance.now();
}).observe(document, { subtree: true, childList: true, characterData: true })`;

/** From the field's input event until the list and the count for it are in the document. */
export const TIME_INPUT = `window.timeInput = (text) => new Promise((resolve) => {
  const input = document.querySelector("[role=combobox]");
  const observer = new MutationObserver(() => {
    const time = performance.now() - start;
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(resolve, 0, time));
  });
  observer.observe(document.querySelector(".count"), { attributeFilter: ["data-query"] });
  const start = performance.now();
  input.value = text;
  input.dispatchEvent(new Event("input"));
})`;

/** In the thread that searches: from a query's arrival until its rows are sent back. */
export const TIME_SEARCHES = `{
  const [post, starts, ends] = [self.postMessage, new Map(), new Map()];
  addEventListener("message", ({ data, timeStamp }) => {
    if (data.name) starts.set(data.call, timeStamp);
  });
  self.postMessage = (message) => {
    post(message);
    if (message.result?.rows) ends.set(message.call, performance.now());
  };
  self.searches = () => [...ends].map(([call, end]) => end - starts.get(call));
}`;

export const TIME_PEER = `const peer = new uFuzzy(); window.timePeer = (text) => {
  const start = performance.now();
  peer.search(titles, text);
  return performance.now() - start;
}`;

export const writeRows = (table: string, rows: object[]): string => `new Promise((resolve) => {
  indexedDB.open("baleen").onsuccess = ({ target: { result: db } }) => {
    const writing = db.transaction("${table}", "readwrite");
    for (const row of ${JSON.stringify(rows)}) writing.objectStore("${table}").add(row);
    writing.oncomplete = () => resolve(db.close());
  };
})`;
