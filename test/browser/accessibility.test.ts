import { readdirSync } from "node:fs";
import type { Page } from "puppeteer-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { extensionFolder } from "../../companion/built-files";
import { accessibilityFaults, sidewaysFaults, useScheme } from "./harness/appearance";
import { click, textsOf } from "./harness/forms";
import { EMPTY_SCREENS, FULL_SCREENS, openScreen, type Screen } from "./harness/screens";
import { useWell, WELL_USED_PAGES } from "./harness/well-used";
import { FAMILIES, startWorld, type World } from "./harness/world";

const WIDE = { width: 1280, height: 800 };
/** Zoom divides the window's size in CSS pixels, so this is the wide window at 200%. */
const ZOOMED = { width: 640, height: 400 };
const NARROW = { width: 360, height: 700 };

/** Nobody sees these: the `baleen` command sends its messages from one, and the other reads PDFs. */
const UNSEEN = ["command-line.html", "pdf-reader.html"];
const PATHS = [...EMPTY_SCREENS, ...FULL_SCREENS].map(([, path]) => path);

describe.each(FAMILIES)("Baleen's pages in %s", (family) => {
  let world: World;
  beforeAll(async () => {
    world = await startWorld(family, { connected: false, pages: WELL_USED_PAGES });
    await world.openTab("/");
  });
  afterAll(() => world.close());

  async function open(screen: Screen): Promise<Page> {
    const page = await openScreen(world, screen);
    onTestFinished(() => page.close());
    return page;
  }

  async function faultsOf(screen: Screen) {
    const page = await open(screen);
    await useScheme(world, page, "light");
    const light = await accessibilityFaults(page);
    const wide = await sidewaysFaults(page, WIDE);
    const zoomed = await sidewaysFaults(page, ZOOMED);
    const narrow = await sidewaysFaults(page, NARROW);
    await useScheme(world, page, "dark");
    return { light, wide, zoomed, narrow, dark: await accessibilityFaults(page) };
  }
  const NONE = { light: [], wide: [], zoomed: [], narrow: [], dark: [] };

  test("the screens below leave out no page, section or tab of the build", async () => {
    const built = readdirSync(extensionFolder(family)).filter((name) => name.endsWith(".html"));
    const visited = new Set([...UNSEEN, ...PATHS.map((path) => path.split(/[?#]/)[0])]);
    expect(visited).toEqual(new Set(built));

    const settings = await open(["settings", "options.html", "nav a"]);
    const links = await settings.$$eval("nav a", (all) => all.map((it) => it.href.split("/")[3]));
    expect(PATHS).toEqual(expect.arrayContaining(links));

    const [, ...tabs] = await textsOf(await open(["popup", "popup.html", "nav"]), "nav button");
    expect(EMPTY_SCREENS.map(([name]) => name)).toEqual(
      expect.arrayContaining(tabs.map((tab) => `popup, ${tab.toLowerCase()}`)),
    );
  });

  test("in a narrow window the settings' menu folds away, and still leads on", async () => {
    const page = await open(["settings", "options.html", "main h1"]);
    await page.setViewport(NARROW);
    await page.waitForSelector("nav", { hidden: true });
    await click(page, "Menu");
    expect(await accessibilityFaults(page)).toEqual([]);
    await click(page, "Word list");
    await expect.poll(() => page.title()).toBe("Word list – Baleen");
    await page.waitForSelector("nav", { hidden: true });
  });

  describe("when empty", () => {
    test.for(EMPTY_SCREENS)("%s", async (screen) => expect(await faultsOf(screen)).toEqual(NONE));
  });

  describe("when full", () => {
    beforeAll(async () => {
      await world.closeTabs();
      await useWell(world);
    });
    test.for(FULL_SCREENS)("%s", async (screen) => expect(await faultsOf(screen)).toEqual(NONE));
  });
});
