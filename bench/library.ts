import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import type { Page } from "puppeteer-core";
import { digest } from "../companion/files/note";
import { extensionOrigin } from "../companion/browser/session";
import { startWorld, type World } from "../test/browser/harness/world";
import { queriesFrom, type Sample, samples } from "./library-corpus";
import type { Row } from "./row";
import { median, quantile } from "./timing";

const QUERIES = 30;
const ROWS_A_WRITE = 1000;
const UFUZZY = readFileSync("node_modules/@leeoniya/ufuzzy/dist/uFuzzy.iife.min.js", "utf8");

/** Notes when the first result is drawn, and when everything has been read. */
const WATCH_LOADING = `new MutationObserver(() => {
  if (document.querySelector(".result")) window.firstAt ??= performance.now();
  if (/entries$/.test(document.querySelector(".count")?.textContent)) window.readAt ??= performance.now();
}).observe(document, { subtree: true, childList: true, characterData: true })`;

/** From the field's input event until the list and the count for it are in the document. */
const TIME_INPUT = `window.timeInput = (text) => new Promise((resolve) => {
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

const write = (table: string, rows: object[]): string => `new Promise((resolve) => {
  indexedDB.open("baleen").onsuccess = ({ target: { result: db } }) => {
    const writing = db.transaction("${table}", "readwrite");
    for (const row of ${JSON.stringify(rows)}) writing.objectStore("${table}").add(row);
    writing.oncomplete = () => resolve(db.close());
  };
})`;

/** Articles are filed too, so the library reads the notes as it would for a user. */
async function fill(world: World, all: Sample[]): Promise<void> {
  const files = new Map<string, string>();
  for (const { capture, body } of all.filter((sample) => sample.body)) {
    const { id, title, url, destination } = capture;
    const entry = `# [${title}](${url})\n<!-- baleen:${id} -->\n\n${body.trimEnd()}\n`;
    const receipt = { entry: digest(entry), around: "", created: false, lead: 0, trail: 0 };
    capture.filed = { file: destination.file, line: 1, level: 1, receipt };
    files.set(destination.file, `${files.get(destination.file) ?? ""}${entry}\n`);
  }
  files.forEach((text, file) => world.write(file, text));
  for (let from = 0; from < all.length; from += ROWS_A_WRITE) {
    const some = all.slice(from, from + ROWS_A_WRITE);
    const bodies = some.flatMap(({ capture: { id }, body }) =>
      body ? { id, markdown: body } : [],
    );
    await world.control.evaluate(
      write(
        "captures",
        some.map(({ capture }) => capture),
      ),
    );
    await world.control.evaluate(write("bodies", bodies));
  }
}

async function megabytes(page: Page): Promise<number> {
  let bytes = 0;
  for (const client of [
    await page.createCDPSession(),
    ...page.workers().map((each) => each.client),
  ]) {
    await client.send("HeapProfiler.collectGarbage");
    const { usedSize, backingStorageSize } = await client.send("Runtime.getHeapUsage");
    bytes += usedSize + backingStorageSize;
  }
  return bytes / 1e6;
}

const timeIn = (page: Page, code: string): Promise<number> =>
  page.evaluate(code) as Promise<number>;
const timeInput = (page: Page, text: string): Promise<number> =>
  timeIn(page, `timeInput(${JSON.stringify(text)})`);

/** Types each query letter by letter, into the library and into uFuzzy by turns. */
async function typeTitles(page: Page, world: World, all: Sample[]): Promise<[number, number]> {
  const titles = all.map(({ capture }) => capture.title);
  await world.control.evaluate(
    `${UFUZZY};window.peer = new uFuzzy(); window.titles = ${JSON.stringify(titles)};0`,
  );
  const [ours, theirs]: [number[], number[]] = [[], []];
  for (const query of queriesFrom(titles, QUERIES)) {
    for (let length = 1; length <= query.length; length++) {
      const typed = query.slice(0, length);
      ours.push(await timeInput(page, typed));
      const search = `peer.search(titles, ${JSON.stringify(typed)})`;
      theirs.push(
        await timeIn(
          world.control,
          `{ const t = performance.now(); ${search}; performance.now() - t }`,
        ),
      );
    }
  }
  return [quantile(ours, 0.95), quantile(theirs, 0.95)];
}

/** Each query is entered whole, so that no earlier keystroke has narrowed it. */
async function searchText(page: Page, world: World, all: Sample[]): Promise<[number, number]> {
  const [ours, theirs]: [number[], number[]] = [[], []];
  for (const query of queriesFrom(
    all.map(({ body }) => body.slice(-200).replace(/^\S+/, "")),
    QUERIES * 2,
  )) {
    ours.push(await timeInput(page, query));
    const start = performance.now();
    const run = spawnSync("rg", [
      "--ignore-case",
      "--count",
      query.replace(" ", ".*"),
      world.notes,
    ]);
    theirs.push(performance.now() - start);
    if (run.error) throw run.error;
  }
  return [median(ours), median(theirs)];
}

async function measureAt(count: number, withText: boolean) {
  const world = await startWorld("chromium");
  try {
    const all = samples(count, withText);
    await fill(world, all);
    const page = await world.browser.newPage();
    await page.evaluateOnNewDocument(`${WATCH_LOADING};${TIME_INPUT}`);
    await page.goto(`${extensionOrigin("chromium")}/library.html`);
    await page.waitForFunction("window.readAt", { polling: 200, timeout: 120_000 });
    const shown = await page.$eval(".count", ({ textContent }) => textContent.replace(/\D/g, ""));
    if (Number(shown) !== count) throw new Error(`The library has ${shown} of ${count} entries.`);
    const [first, read] = [await timeIn(page, "firstAt"), await timeIn(page, "readAt")];
    const [ours, peer] = await (withText ? searchText : typeTitles)(page, world, all);
    return { first, read, ours, peer, memory: await megabytes(page) };
  } finally {
    await world.close();
  }
}

async function rowsFor(count: number, withText: boolean): Promise<Row[]> {
  const [tenth, full] = [await measureAt(count / 10, withText), await measureAt(count, withText)];
  const size = (n: number): string =>
    `${n.toLocaleString("en")} ${withText ? "articles" : "links"}`;
  const what = withText ? "Full-text search, median" : "Keystroke to results, p95";
  const against = { peerName: withText ? "ripgrep" : "uFuzzy", unit: "ms" };
  const scaled = (name: string, key: "first" | "read" | "memory", unit: string): Row => ({
    ...{ name: `${name}, ${size(count)}`, ours: full[key], unit },
    ...{ peerName: size(count / 10), peer: tenth[key] },
  });
  return [
    { name: `${what}, ${size(count)}`, ours: full.ours, peer: full.peer, ...against, target: 1 },
    { name: `${what}, ${size(count / 10)}`, ours: tenth.ours, peer: tenth.peer, ...against },
    scaled("Library's first results", "first", "ms"),
    scaled("Library read in full", "read", "ms"),
    scaled("Library's memory", "memory", "MB"),
  ];
}

export async function measure(): Promise<Row[]> {
  return [...(await rowsFor(100_000, false)), ...(await rowsFor(10_000, true))];
}
