import { readFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import type { Page } from "puppeteer-core";
import { click } from "../test/browser/harness/forms";
import { choose } from "../test/browser/harness/transfer";
import { startWorld, type World } from "../test/browser/harness/world";
import type { Row } from "./row";
import { type Cost, costOf } from "./transfer-cost";

const LINKS = process.env.BALEEN_FULL ? 100_000 : 20_000;

function pocketExport(links: number): string {
  const row = (_: unknown, at: number): string =>
    `"Tides, part ${at}",https://site${at % 997}.example/${at},${1.4e9 + at * 999},sea|t${at % 50}`;
  return ["title,url,time_added,tags", ...Array.from({ length: links }, row)].join("\n");
}

/** Gives every hundredth capture a saved image of 64 KB, and empties the outbox. */
const SETTLE = `(async () => {
  const done = (request) => new Promise((end) => (request.onsuccess = () => end(request.result)));
  const db = await done(indexedDB.open("baleen"));
  const store = (name) => db.transaction(name, "readwrite").objectStore(name);
  await done(store("outbox").clear());
  const ids = (await done(store("captures").getAllKeys())).filter((_, at) => at % 100 === 0);
  for (const id of ids) {
    const name = id.replaceAll("-", "") + ".png";
    const address = "https://example.org/" + name;
    const data = new Blob([crypto.getRandomValues(new Uint8Array(64000))]);
    store("images").put({ name, data });
    const markdown = "![](" + address + ")";
    const body = { id, markdown, images: { [address]: name }, imageNames: [name] };
    await done(store("bodies").put(body));
  }
  db.close();
})()`;

async function untilShown(page: Page, selector: string): Promise<void> {
  // One call to the browser may not last as long as a step can.
  while (!(await page.$(`${selector}, .problem`))) await setTimeout(50);
  const problem = await page.evaluate(() => document.querySelector(".problem")?.textContent);
  if (problem) throw new Error(problem);
}

async function inProfile<T>(work: (world: World, page: Page) => Promise<T>): Promise<T> {
  const world = await startWorld("chromium", { connected: false });
  try {
    return await work(world, await world.openOwn("options.html#import-export"));
  } finally {
    await world.close();
  }
}

async function costsAt(links: number): Promise<Map<string, Cost>> {
  const costs = new Map<string, Cost>();
  const backup = await inProfile(async (world, page) => {
    const step = async (name: string, work: () => Promise<unknown>): Promise<unknown> =>
      costs.set(name, await costOf(world, page, work));
    await step("Preview an import", async () => {
      await choose(world, page, "import-links", "pocket.csv", pocketExport(links));
      await untilShown(page, ".decision");
    });
    await step("Import", () => page.click(".primary").then(() => untilShown(page, ".outcome")));
    await page.reload();
    await page.evaluate(SETTLE);
    await page.evaluate(
      "HTMLAnchorElement.prototype.click = () => (document.body.id = 'saved'); 0",
    );
    await step("Export a zip", async () => {
      await click(page, "Download the zip");
      await untilShown(page, "#saved");
    });
    world.connect();
    await world.send("connection", {});
    await page.reload();
    await step("Daily backup, verified", async () => {
      await click(page, "Back up now");
      await untilShown(page, ".daily code");
    });
    return readFileSync((await world.send("dailyBackup", {}))?.last?.path ?? "");
  });
  await inProfile(async (world, page) => {
    const restore = async (): Promise<void> => {
      await choose(world, page, "backup", "backup.jsonl.gz", backup);
      await untilShown(page, ".decision");
      await click(page, "Restore");
      await untilShown(page, ".outcome");
    };
    costs.set("Check and restore", await costOf(world, page, restore));
  });
  return costs;
}

export async function measure(): Promise<Row[]> {
  const [small, large] = [await costsAt(LINKS / 10), await costsAt(LINKS)];
  const peerName = `${(LINKS / 10).toLocaleString("en")} links`;
  return [...large].flatMap(([step, { seconds, megabytes }]) => {
    const peer = small.get(step) ?? { seconds: NaN, megabytes: NaN };
    const name = `${step}, ${LINKS.toLocaleString("en")} links`;
    return [
      { name, ours: seconds, peerName, peer: peer.seconds, unit: "s", target: 15 },
      {
        name: `${name}: memory`,
        ours: megabytes,
        peerName,
        peer: peer.megabytes,
        unit: "MB",
        target: 10,
      },
    ];
  });
}
