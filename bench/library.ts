import type { Page } from "puppeteer-core";
import { extensionOrigin } from "../companion/browser/session";
import { startWorld, type World } from "../test/browser/harness/world";
import { fileCaptures, writeNotes } from "./library-fill";
import { endingsOf, queriesFrom, type Sample, samples } from "./library-corpus";
import { TIME_INPUT, TIME_PEER, TIME_SEARCHES, UFUZZY, watchLoading } from "./library-scripts";
import type { Row } from "./row";
import { median, quantile, timeProgram } from "./timing";

const QUERIES = 20;
const OPENINGS = 5;
const GUIDE_MS = 50;

/** What the library holds. Articles are captures that are filed too; notes are only files. */
type Stock = "links" | "articles" | "notes";

interface Library {
  world: World;
  all: Sample[];
  /** Milliseconds until all is searched: the first time, and then from the stored index. */
  built: number;
  openings: number[];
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

async function open({ browser }: World, count: number): Promise<Page> {
  const page = await browser.newPage();
  await page.evaluateOnNewDocument(`${watchLoading(count)};${TIME_INPUT}`);
  await page.goto(`${extensionOrigin("chromium")}/library.html`);
  await page.waitForFunction("window.readAt", { polling: 200, timeout: 170_000 });
  return page;
}

/** Waits until the thread that searches has done its check for changes, and so runs no script. */
async function settle(page: Page): Promise<void> {
  const { client } = page.workers().find((worker) => worker.url().includes("shelf")) ?? {};
  await client?.send("Profiler.enable");
  for (let isIdle = !client; client && !isIdle;) {
    await client.send("Profiler.start");
    await new Promise((resolve) => setTimeout(resolve, 1000));
    const { nodes } = (await client.send("Profiler.stop")).profile;
    const inScripts = nodes.filter(({ callFrame }) => callFrame.url);
    isIdle = inScripts.reduce((sum, { hitCount = 0 }) => sum + hitCount, 0) < 5;
  }
  await client?.send("Profiler.disable");
}

async function build(stock: Stock, count: number, worlds: World[]): Promise<Library> {
  const world = await startWorld("chromium");
  worlds.push(world);
  const all = samples(count, stock !== "links");
  if (stock === "notes") writeNotes(world.notes, all);
  else await fileCaptures(world, all);
  const page = await open(world, count);
  const built = await timeIn(page, "readAt");
  await settle(page);
  await page.close();
  return { world, all, built, openings: [] };
}

/** Milliseconds for each query: until its results are drawn, and the peer's. */
interface Times {
  drawn: number[];
  peer: number[];
}

/** Types each query letter by letter, into the library and into uFuzzy by turns. */
async function typeTitles(page: Page, { world: { control }, all }: Library): Promise<Times> {
  const titles = all.map(({ capture }) => capture.title);
  await control.evaluate(`${UFUZZY};${TIME_PEER};window.titles = ${JSON.stringify(titles)};0`);
  const times: Times = { drawn: [], peer: [] };
  for (const query of queriesFrom(titles, QUERIES)) {
    for (let length = 1; length <= query.length; length++) {
      const typed = query.slice(0, length);
      times.drawn.push(await timeInput(page, typed));
      times.peer.push(await timeIn(control, `timePeer(${JSON.stringify(typed)})`));
    }
  }
  return times;
}

/** Each query is entered whole, so that no earlier keystroke has narrowed it. */
async function searchText(page: Page, { world: { notes }, all }: Library): Promise<Times> {
  const times: Times = { drawn: [], peer: [] };
  for (const query of queriesFrom(endingsOf(all), QUERIES * 2)) {
    times.drawn.push(await timeInput(page, query));
    times.peer.push(timeProgram(["rg", "-i", "--count", query.replace(" ", ".*"), notes], [0, 1]));
  }
  return times;
}

type Figures = Record<keyof Times | "searched" | "built" | "ready" | "memory", number>;

async function search(stock: Stock, library: Library): Promise<Figures> {
  const page = await open(library.world, library.all.length);
  await settle(page);
  const thread = page.workers().find((worker) => worker.url().includes("shelf"));
  await thread?.evaluate(TIME_SEARCHES);
  const times = await (stock === "links" ? typeTitles : searchText)(page, library);
  const typical = (values: number[]): number => quantile(values, stock === "links" ? 0.95 : 0.5);
  const searched = typical((await thread?.evaluate("searches()")) as number[]);
  const memory = await megabytes(page);
  await page.close();
  const [drawn, peer] = [typical(times.drawn), typical(times.peer)];
  return { built: library.built, ready: median(library.openings), searched, drawn, peer, memory };
}

async function measureBoth(stock: Stock, count: number): Promise<[tenth: Figures, full: Figures]> {
  const worlds: World[] = [];
  try {
    const [tenth, full] = [
      await build(stock, count / 10, worlds),
      await build(stock, count, worlds),
    ];
    for (let round = 0; round < OPENINGS; round++) {
      for (const { world, all, openings } of [tenth, full]) {
        const page = await open(world, all.length);
        openings.push(await timeIn(page, "readAt"));
        await page.close();
      }
    }
    return [await search(stock, tenth), await search(stock, full)];
  } finally {
    for (const world of worlds) await world.close();
  }
}

async function rowsFor(stock: Stock, count: number): Promise<Row[]> {
  const [tenth, full] = await measureBoth(stock, count);
  const size = (n: number): string => `${n.toLocaleString("en")} ${stock}`;
  const scaled = (name: string, key: keyof Figures, unit: string, target?: number): Row => ({
    ...{ name: `${name}, ${size(count)}`, ours: full[key], unit },
    ...{ peerName: size(count / 10), peer: tenth[key] },
    target: stock === "links" ? undefined : target,
  });
  const typed = (
    name: string,
    ours: number,
    peerName: string,
    peer: number,
    target?: number,
  ): Row => {
    return { name: `${name}, ${size(count)}`, ours, unit: "ms", peerName, peer, target };
  };
  const searches =
    stock === "links"
      ? [
          typed("A keystroke, p95: search", full.searched, "uFuzzy", full.peer, 0.57),
          typed("A keystroke, p95: results drawn", full.drawn, "guide", GUIDE_MS, 1),
        ]
      : [
          typed("Full text, median: search", full.searched, "ripgrep", full.peer, 0.25),
          typed("Full text, median: results drawn", full.drawn, "ripgrep", full.peer),
        ];
  return [
    ...searches,
    scaled("Library ready to search everything", "ready", "ms", 1.5),
    scaled("Library's memory", "memory", "MB", 2),
    scaled("Library's first indexing", "built", "ms"),
  ];
}

export async function measure(): Promise<Row[]> {
  const sizes: [Stock, number][] = [
    ["links", 100_000],
    ["articles", 10_000],
    ["notes", 10_000],
  ];
  const rows: Row[] = [];
  for (const [stock, count] of sizes) {
    if ((process.env.BALEEN_STOCK ?? stock) === stock) rows.push(...(await rowsFor(stock, count)));
  }
  return rows;
}
