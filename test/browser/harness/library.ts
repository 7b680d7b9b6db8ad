import type { KeyInput, Page } from "puppeteer-core";
import { expect } from "vitest";
import { fill, textOf, textsOf } from "./forms";
import type { World } from "./world";

/** The library, once it has read everything. */
export async function openLibrary(world: World, parameters = "") {
  const page = await world.openOwn(`library.html${parameters}`);
  const isRead = () => /entr(y|ies)$/.test(document.querySelector(".count")?.textContent ?? "");
  await page.waitForFunction(isRead, { polling: 20 });
  return page;
}

export const titlesOn = (page: Page) => textsOf(page, ".result .title");

/** Types a query, and gives the titles that answer it. */
export async function searchFor(page: Page, query: string) {
  await fill(page, "Search", query);
  const answered = () => page.$eval(".count", (count) => count.getAttribute("data-query"));
  await expect.poll(answered).toBe(query);
  return titlesOn(page);
}

/** Presses keys written as the action menu shows them, such as Alt+M. */
export async function press(page: Page, chord: string) {
  const keys = chord.replace("Ctrl", "Control").split("+");
  const last = keys.pop()!;
  for (const key of keys) await page.keyboard.down(key as KeyInput);
  await page.keyboard.press((last.length === 1 ? last.toLowerCase() : last) as KeyInput);
  for (const key of keys) await page.keyboard.up(key as KeyInput);
}

/** Types into the dialog that a key opens, and then presses Enter. */
export async function answer(page: Page, chord: string, text: string) {
  await press(page, chord);
  await page.waitForFunction(() => document.activeElement?.closest("dialog"), { polling: 20 });
  await page.keyboard.type(`${text}\n`);
}

export const outcomeOn = (page: Page) => textOf(page, ".status-bar .notice .grow");
