import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Page } from "puppeteer-core";
import { extensionFolder } from "../companion/built-files";
import { startWorld, type World } from "../test/browser/harness/world";
import type { Row } from "./row";
import { median } from "./timing";

const ROUNDS = 150;
const WARM_UP = 30;

/** Copies the first stored capture until the store holds `count`. */
const fillStore = (count: number): string => `(async () => {
  const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
  const db = await done(indexedDB.open("baleen"));
  const store = (mode) => db.transaction("captures", mode).objectStore("captures");
  const [model] = await done(store().getAll(null, 1));
  for (let n = await done(store().count()); n < ${count}; ) {
    const rows = store("readwrite");
    for (const end = Math.min(${count}, n + 5000); n < end; n++) {
      const urlKey = "site" + (n % 997) + ".example/" + n;
      rows.add({ ...model, id: crypto.randomUUID(), urlKey, url: "https://" + urlKey, capturedAt: n });
    }
    await new Promise((resolve) => (rows.transaction.oncomplete = resolve));
  }
  db.close();
})()`;

async function timeMessage(page: Page, message: object): Promise<number> {
  return page.evaluate(async (sent) => {
    const start = performance.now();
    const answer: unknown = await chrome.runtime.sendMessage(sent);
    if (JSON.stringify(answer).includes("error")) throw new Error(JSON.stringify(answer));
    return performance.now() - start;
  }, message);
}

async function storeWith(count: number): Promise<World> {
  const world = await startWorld("chromium");
  const { rules } = JSON.parse(readFileSync("examples/rules.json", "utf8")) as { rules: [] };
  await world.send("saveRules", { rules });
  await world.send("capture", { kind: "link", url: "https://example.org/", title: "First" });
  await world.send("retry", {});
  await world.control.evaluate(fillStore(count));
  return world;
}

/** A page of an extension whose worker only writes each message to IndexedDB. */
async function barePage({ browser }: World): Promise<Page> {
  const id = await browser.installExtension(resolve("bench/bare-extension"));
  const page = await browser.newPage();
  await page.goto(`chrome-extension://${id}/page.html`);
  return page;
}

async function popupScriptBytes(world: World): Promise<number> {
  const page = await world.browser.newPage();
  const scripts = new Set<string>();
  page.on("request", (request) => {
    if (request.resourceType() === "script") scripts.add(new URL(request.url()).pathname);
  });
  await page.goto(world.control.url().replace("command-line", "popup"));
  await page.waitForSelector("form");
  await page.close();
  const sizes = [...scripts].map((path) => readFileSync(join(extensionFolder("chromium"), path)));
  return sizes.reduce((sum, { length }) => sum + length, 0);
}

export async function measure(): Promise<Row[]> {
  const [small, large] = [await storeWith(1000), await storeWith(100_000)];
  const empty = await startWorld("chromium", { connected: false });
  const bare = await barePage(empty);
  const times = {
    bare: [] as number[],
    small: [] as number[],
    large: [] as number[],
    checked: [] as number[],
  };
  const link = async (world: World, path: string, again: boolean): Promise<number> => {
    const args = { kind: "link", url: `https://example.org/${path}`, title: "A title", again };
    const time = await timeMessage(world.control, { name: "capture", args });
    // Delivery follows a capture, and must not be counted in the next one.
    await world.send("retry", {});
    return time;
  };
  try {
    for (let round = 0; round < ROUNDS + WARM_UP; round++) {
      const message = { url: `https://example.org/${round}`, title: "A title" };
      times.bare.push(await timeMessage(bare, message));
      times.small.push(await link(small, `a${round}`, true));
      times.large.push(await link(large, `a${round}`, true));
      times.checked.push(await link(small, `b${round}`, false));
    }
    const of = (name: keyof typeof times): number => median(times[name].slice(WARM_UP));
    const peer = {
      peerName: "bare message and one write",
      peer: of("bare"),
      unit: "ms",
      target: 3,
    };
    return [
      { name: "Capture a link", ours: of("small"), ...peer },
      { name: "Capture a link, searching the notes for it first", ours: of("checked"), ...peer },
      {
        name: "Capture a link, 100,000 stored",
        ours: of("large"),
        peerName: "1,000 stored",
        peer: of("small"),
        unit: "ms",
        target: 1.5,
      },
      {
        name: "Popup's script before first paint",
        ours: (await popupScriptBytes(small)) / 1000,
        peerName: "budget",
        peer: 100,
        unit: "KB",
        target: 1,
      },
    ];
  } finally {
    await Promise.all([small, large, empty].map((world) => world.close()));
  }
}
