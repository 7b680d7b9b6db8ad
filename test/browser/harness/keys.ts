import type { KeyInput, Page } from "puppeteer-core";
import { expect } from "vitest";
import { inShadow } from "./shadow";
import { pressShortcut } from "./ways-in";
import type { World } from "./world";

export async function panelText(world: World, page: Page, selector = ".status") {
  return (await inShadow(world, page, "keys", selector)).map(({ text }) => text);
}

export const panelIsGone = (page: Page) =>
  expect.poll(() => page.evaluate(() => !document.querySelector("[data-baleen=keys]"))).toBe(true);

export async function press(page: Page, keys: string) {
  for (const key of keys) await page.keyboard.press(key as KeyInput);
}

/** Opens the panel and presses real keys in it. */
export async function inPanel(world: World, page: Page, keys = "") {
  await pressShortcut(world, page, "keys");
  await expect
    .poll(() => panelText(world, page, "[role=dialog] .status:not(.plain, .bad)"))
    .toHaveLength(1);
  await press(page, keys);
}

/** Clicks just after the start of a word's first occurrence, with the real mouse. */
export async function clickOn(page: Page, word: string) {
  const { x, y } = await page.evaluate((wanted) => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    while (!walker.nextNode()!.nodeValue!.includes(wanted));
    const [range, node] = [new Range(), walker.currentNode];
    range.setStart(node, node.nodeValue!.indexOf(wanted));
    range.setEnd(node, range.startOffset + 1);
    const { right, top, height } = range.getBoundingClientRect();
    return { x: right - 1, y: top + height / 2 };
  }, word);
  await page.mouse.click(x, y);
}

export const selected = (page: Page) =>
  page.evaluate(() => getSelection()!.toString().replace(/\s+/g, " ").trim());
