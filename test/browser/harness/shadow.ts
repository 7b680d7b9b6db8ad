import type { Page } from "puppeteer-core";
import { expect } from "vitest";
import type { World } from "./world";

interface Seen {
  text: string;
  x: number;
  y: number;
}

/** The elements inside one of Baleen's closed shadow roots, which only the extension can open. */
export async function inShadow(world: World, page: Page, host: string, selector: string) {
  const { id } = await world.tabOf(page);
  const json = await world.control.evaluate(
    async (tabId, args) => {
      const [{ result }] = await chrome.scripting.executeScript({
        target: { tabId },
        args,
        func: (name, wanted) => {
          const found = document.querySelector<HTMLElement>(`[data-baleen="${name}"]`);
          const root: ShadowRoot | null =
            found &&
            (Object(found).openOrClosedShadowRoot ?? chrome.dom.openOrClosedShadowRoot(found));
          return [...(root?.querySelectorAll<HTMLElement>(wanted) ?? [])].map((element) => {
            const { x, y, width, height } = element.getBoundingClientRect();
            return { text: element.innerText, x: x + width / 2, y: y + height / 2 };
          });
        },
      });
      return JSON.stringify(result ?? []);
    },
    id,
    [host, selector],
  );
  return JSON.parse(json) as Seen[];
}

export async function toastText(world: World, page: Page) {
  const words = await inShadow(world, page, "toast", ".words > *");
  return words
    .map(({ text }) => text)
    .join(" ")
    .trim();
}

/** Clicks a button of the toast with the real mouse. */
export async function clickToast(world: World, page: Page, label: string) {
  let button: Seen | undefined;
  await expect
    .poll(async () => {
      button = (await inShadow(world, page, "toast", "button")).find(({ text }) => text === label);
      return button;
    })
    .toBeDefined();
  await page.mouse.click(button!.x, button!.y);
}
