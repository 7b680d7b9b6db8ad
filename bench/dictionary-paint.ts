import type { Page } from "puppeteer-core";
import { html } from "../test/browser/harness/site";
import { pointOf } from "../test/browser/harness/word-point";
import type { World } from "../test/browser/harness/world";
import { median } from "./timing";

const PAGES = 9;
/** About how long a finger keeps the button down. */
const HOLD_MS = 70;

/** The page shows a bare box at the double-click, and notes when it and the card are painted. */
const SCRIPT = `
  const painted = () => new Promise((resolve) => requestAnimationFrame(() => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(performance.now());
    port2.postMessage(null);
  }));
  const box = document.getElementById("box");
  function nextDelay() {
    box.hidden = true;
    const bare = new Promise((resolve) => (ondblclick = () => {
      box.hidden = false;
      resolve(painted());
    }));
    const card = new Promise((resolve) => new MutationObserver((_, observer) => {
      if (!document.querySelector("[data-baleen=lookup]")) return;
      observer.disconnect();
      resolve(painted());
    }).observe(document.documentElement, { childList: true }));
    window.delay = Promise.all([bare, card]).then(([first, second]) => second - first);
    return painted();
  }`;

export const paintPage = (words: string[]): string =>
  html(
    "Words",
    `<p>${words.join(" ")}</p><div id="box" style="position:fixed;bottom:0;border:solid">A box</div>
    <script>${SCRIPT}</script>`,
  );

async function delayFor(page: Page, word: string, delay = 0): Promise<number> {
  const { x, y } = await pointOf(page, "p", word);
  await page.evaluate("nextDelay()");
  await page.mouse.click(x, y, { count: 2, delay });
  const ms = (await page.evaluate("delay")) as number;
  await page.keyboard.press("Escape");
  return ms;
}

/** How long after a bare box the card is painted, with its definitions in it. */
export async function cardDelays(
  world: World,
  words: string[],
): Promise<Record<"later" | "first" | "firstByHand", number>> {
  const page = await world.openTab("/");
  const onFreshPages = async (hold: number): Promise<number> => {
    const delays: number[] = [];
    for (const word of words.slice(0, PAGES)) {
      await page.reload();
      delays.push(await delayFor(page, word, hold));
    }
    return median(delays);
  };
  const [first, firstByHand] = [await onFreshPages(0), await onFreshPages(HOLD_MS)];
  const later: number[] = [];
  for (const word of words) later.push(await delayFor(page, word));
  await page.close();
  return { later: median(later), first, firstByHand };
}
