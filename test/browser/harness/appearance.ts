import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Page, Viewport } from "puppeteer-core";
import { inFirefoxChrome } from "./firefox-chrome";
import type { World } from "./world";

const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/** What axe-core finds wrong with a page, a line for each. */
export async function accessibilityFaults(page: Page) {
  if (!(await page.evaluate("'axe' in window"))) await page.evaluate(`${AXE};true`);
  const faults = await page.evaluate(`axe.run({ resultTypes: ["violations"], preload: false })
    .then(({ violations }) =>
      violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => id + ": " + html)))`);
  return faults as string[];
}

export async function useScheme(world: World, page: Page, scheme: "light" | "dark") {
  const set = `(dark) => Services.prefs.setIntPref("ui.systemUsesDarkTheme", dark)`;
  await (world.family === "firefox"
    ? inFirefoxChrome(world.browser, set, Number(scheme === "dark"))
    : page.emulateMediaFeatures([{ name: "prefers-color-scheme", value: scheme }]));
  const query = `matchMedia("(prefers-color-scheme: ${scheme})").matches`;
  await page.waitForFunction(query, { polling: 20 });
}

/** An article's table, and the strip of the library's views, are meant to scroll sideways. */
const MAY_SCROLL = ".prose table, .sidebar nav, input, textarea, select";

/** The elements that scroll sideways in a window of this size, or spill over their neighbours. */
export async function sidewaysFaults(page: Page, size: Viewport) {
  await page.setViewport(size);
  await page.waitForFunction(`innerWidth === ${size.width}`, { polling: 20 });
  return page.evaluate(async (exempt) => {
    // A page hears of its new size in the next frame, and draws itself anew before the one after.
    await new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)));
    return [...document.querySelectorAll(`:not(${exempt})`)]
      .filter((element) => {
        const excess = element.scrollWidth - element.clientWidth;
        if (!element.clientWidth || excess <= 0) return false;
        const { overflowX } = getComputedStyle(element);
        if (element === document.documentElement || /auto|scroll/.test(overflowX)) return true;
        // A quiet button hangs into the margin by its padding, to line its text up.
        return overflowX === "visible" && excess > 8;
      })
      .map((element) => (element.cloneNode() as Element).outerHTML);
  }, MAY_SCROLL);
}
