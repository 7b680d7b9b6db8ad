import fs from "node:fs";
import { join } from "node:path";
import type { ElementHandle, Page } from "puppeteer-core";
import type { World } from "./world";

/** Gives a file to the chooser of the card with this heading's id. */
export async function choose(
  world: World,
  page: Page,
  card: "import-links" | "backup",
  name: string,
  content: string | Uint8Array,
) {
  const path = join(fs.mkdtempSync(join(world.folder, "chosen-")), name);
  fs.writeFileSync(path, content);
  const chooser = await page.waitForSelector(`[aria-labelledby=${card}] input[type=file]`);
  await (chooser as ElementHandle<HTMLInputElement>).uploadFile(path);
}

/** The bytes that a page hands the browser to save when `act` runs. */
export async function savedBytes(page: Page, act: () => Promise<unknown>) {
  await page.evaluate(`HTMLAnchorElement.prototype.click = async function () {
    const reader = new FileReader();
    reader.onload = () => (window.saved = [this.download, reader.result.split(",")[1]]);
    reader.readAsDataURL(await (await fetch(this.href)).blob());
  }; window.saved = undefined`);
  await act();
  const saved = await page.waitForFunction("window.saved", { polling: 20 });
  const [name, base64] = (await saved.jsonValue()) as [string, string];
  return { name, bytes: Buffer.from(base64, "base64") };
}

const DUMP = `(async () => {
  const done = (request) => new Promise((end) => (request.onsuccess = () => end(request.result)));
  const dump = { local: await chrome.storage.local.get() };
  for (const { name } of await indexedDB.databases()) {
    const db = await done(indexedDB.open(name));
    for (const table of db.objectStoreNames) {
      const store = db.transaction(table).objectStore(table);
      const [keys, rows] = await Promise.all([done(store.getAllKeys()), done(store.getAll())]);
      for (const row of rows) {
        if (row?.data instanceof Blob) row.data = [...new Uint8Array(await row.data.arrayBuffer())];
      }
      if (rows.length) dump[table] = Object.fromEntries(keys.map((key, at) => [key, rows[at]]));
    }
    db.close();
  }
  return JSON.stringify(dump);
})()`;

/** Every row of every table of every database by its key, read without Baleen's own code. */
export async function storedRows(world: World) {
  const json = (await world.control.evaluate(DUMP)) as string;
  return JSON.parse(json) as Record<string, Record<string, Record<string, unknown>>>;
}

/** Each figure of a preview, such as "3 New links". */
export const figuresOf = (page: Page) =>
  page.$$eval(".figures > div", (all) =>
    all.map((it) => `${it.lastChild!.textContent} ${it.firstChild!.textContent}`),
  );
