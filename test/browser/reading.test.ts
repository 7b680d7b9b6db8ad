import { gunzipSync } from "node:zlib";
import type { Page } from "puppeteer-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { accessibilityFaults, useScheme } from "./harness/appearance";
import { click, textOf, textsOf, valueOf } from "./harness/forms";
import { answer, openLibrary, press, searchFor, titlesOn } from "./harness/library";
import { writeVault } from "./harness/reading-vault";
import { html } from "./harness/site";
import { savedBytes } from "./harness/transfer";
import { FAMILIES, startWorld, type World } from "./harness/world";

const BREWING =
  "Grind the coffee beans just before you brew. Water takes the flavours from the ground beans, " +
  "and a rinsed paper filter keeps the cup clean. ";
const PAGES = {
  "/coffee": html(
    "Better coffee at home",
    `<article><h1>Better coffee at home</h1><p>${BREWING.repeat(5)}</p>` +
      `<p id="aside">Sow tomato seeds early, and pinch the shoots.</p></article>`,
  ),
};
const NARVIK = "Clippings/The night train to Narvik.md";

const widthsOn = (page: Page) =>
  page.$$eval(".prose img", (images) => images.map((image) => image.naturalWidth));

/** The text of the first block that the reader has in view. */
const topOf = (page: Page) =>
  page.$eval(".reader-text", (pane) => {
    const { top } = pane.getBoundingClientRect();
    const blocks = [...pane.querySelectorAll(".prose > *")];
    return blocks.find((block) => block.getBoundingClientRect().bottom > top + 20)?.textContent;
  });

const showView = (page: Page, name: string) => page.locator(`.view[title="${name}"]`).click();

describe.each(FAMILIES)("reading a vault in %s", (family) => {
  let world: World;
  beforeAll(async () => {
    world = await startWorld(family, { pages: PAGES });
    writeVault(world);
  });
  afterAll(() => world.close());

  async function open(parameters = "") {
    const page = await openLibrary(world, parameters);
    onTestFinished(() => page.close());
    await page.setViewport({ width: 1280, height: 800 });
    return page;
  }
  const reading = (file: string) => open(`?${new URLSearchParams({ read: file })}`);

  test("a note opens whole, as its app shows it", async () => {
    const page = await open();
    expect(await searchFor(page, "cardboard rinse")).toEqual(["Pour-over recipe"]);
    await page.waitForSelector(".result .thumbnail img");
    await click(page, "Read in the whole window");
    await expect.poll(() => widthsOn(page)).toEqual([640, 200]);
    await expect.poll(() => textOf(page, ".embed")).toContain("As fine as table salt.");
    await expect
      .poll(() => textsOf(page, ".absent-picture"))
      .toEqual(["Image not found: lost.png"]);
    expect(await textsOf(page, ".properties dt")).toContain("rating");
    expect(await textsOf(page, ".prose mark")).toEqual(["Rinse the paper first"]);
    expect(await textsOf(page, ".callout-title")).toEqual([
      " Bloom for 45 seconds",
      " If it stalls",
    ]);
    expect(await textsOf(page, ".lost-link")).toEqual(["kettle"]);
    expect(await textsOf(page, ".task.done")).toEqual(["Weigh 15 g of beans, at $18 or $22 a bag"]);
    const text = await textOf(page, ".prose");
    expect(text).toContain('<b onclick="alert(1)">this</b>');
    expect(text).not.toMatch(/Ask Sam|\[\[|==/);
    expect(await accessibilityFaults(page)).toEqual([]);
    await useScheme(world, page, "dark");
    expect(await accessibilityFaults(page)).toEqual([]);
  });

  test("links lead to headings and aliases, and Back leads back", async () => {
    const page = await reading("Daily/2024-10-01.md");
    const title = () => textOf(page, "#reader-title");
    await click(page, "V60");
    await expect.poll(title).toBe("Pour-over recipe");
    await click(page, "grind");
    await expect.poll(() => topOf(page)).toBe("Filter");
    await page.evaluate(() => history.back());
    await expect.poll(title).toBe("Pour-over recipe");
    await press(page, "Escape");
    await expect.poll(title).toBe("2024-10-01");
  });

  test("the sidebar has kinds, folders and tags, and says what is not searched", async () => {
    const page = await open();
    const listed = async () => (await titlesOn(page)).sort();
    await showView(page, "Articles");
    await expect
      .poll(listed)
      .toEqual(["A week in Lisbon", "The night train to Narvik", "Water for coffee"]);
    await click(page, "Folders in Areas");
    await showView(page, "Areas/Garden");
    await expect.poll(listed).toEqual(["Tomatoes"]);
    expect(await searchFor(page, "trams")).toEqual([]);
    await click(page, "Search everything");
    await expect.poll(listed).toEqual(["A week in Lisbon"]);
    await showView(page, "#trains");
    await expect.poll(listed).toEqual(["The night train to Narvik"]);
    await expect.poll(() => textOf(page, ".result .facts")).toMatch(/^rails.example\d+ min/);
    await showView(page, "Not searched");
    await expect.poll(() => textOf(page, ".unsearched")).toMatch(/^Locked.md .* binary/);
    expect(await textsOf(page, ".view .clip")).not.toContain("Templates");
  });

  test("an article opens where it was left, and is read at its end, with no change to it", async () => {
    const before = world.read(NARVIK);
    const first = await reading(NARVIK);
    await expect.poll(() => textOf(first, ".prose")).toContain("The end of the line.");
    await first.$$eval(".prose p", (blocks) => blocks[150]!.scrollIntoView());
    const state = () => world.send("readingState", {});
    await expect.poll(state).toMatchObject({ positions: [[NARVIK, { block: 150 }]] });

    const page = await open();
    await page.setViewport({ width: 1100, height: 600 });
    await showView(page, "Unread articles");
    await searchFor(page, "narvik");
    await expect.poll(() => textOf(page, ".result .progress")).toMatch(/^\d\d\s?% read$/);
    await click(page, "Continue reading");
    await expect.poll(() => topOf(page)).toMatch(/^Part 150\./);
    await press(page, "End");
    await expect.poll(state).toEqual({ read: [NARVIK], positions: [] });
    await press(page, "Escape");
    await expect.poll(() => textOf(page, ".result .progress")).toBe("✓ Read");
    expect((await searchFor(page, "")).sort()).toEqual(["A week in Lisbon", "Water for coffee"]);
    expect(world.read(NARVIK)).toBe(before);
  });

  test("what has been read is in a backup", async () => {
    const page = await world.openOwn("options.html#import-export");
    onTestFinished(() => page.close());
    const { bytes } = await savedBytes(page, () => click(page, "Download a backup"));
    const records = gunzipSync(bytes).toString().trim().split("\n");
    expect(records.map((line) => JSON.parse(line))).toContainEqual({
      type: "setting",
      key: "libraryRead",
      value: { [NARVIK]: true },
    });
  });

  test("a capture's note is told that it is read only on request", async () => {
    await world.send("capture", { kind: "link", url: "https://kelp.example/", title: "Kelp" });
    await expect.poll(() => world.read("inbox.md")).toContain("Kelp");
    const before = world.read("inbox.md");
    const page = await open("?q=kelp");
    await expect.poll(() => titlesOn(page)).toEqual(["Kelp"]);
    await press(page, "Alt+X");
    await expect.poll(() => textOf(page, ".result .progress")).toBe("✓ Read");
    expect(world.read("inbox.md")).toBe(before);
    await answer(page, "Alt+O", "tag it read");
    await expect.poll(() => world.read("inbox.md")).toContain("#read");
  });

  test("in a narrow window the sidebar folds away, and still leads on", async () => {
    const page = await open();
    await page.setViewport({ width: 640, height: 400 });
    await page.waitForSelector(".sidebar nav", { hidden: true });
    await page.click(".brand button");
    expect(await accessibilityFaults(page)).toEqual([]);
    await showView(page, "Links");
    await page.waitForSelector(".sidebar nav", { hidden: true });
    await page.locator(".result").click();
    await expect.poll(() => textOf(page, ".is-reading h2")).toBe("Kelp");
    await page.waitForSelector(".reader-bar button::-p-text(Open in Obsidian)");
  });

  test("the side panel shows related notes on request, and the page learns of none", async () => {
    const tab = await world.openTab("/coffee");
    const before = await tab.content();
    const panel = await world.openOwn("sidepanel.html");
    const titles = () => textsOf(panel, ".related-notes strong");
    await click(panel, "Related");
    await expect.poll(titles).toContain("Water for coffee");
    expect(await textsOf(panel, ".passage mark")).toContain("beans");
    expect(await accessibilityFaults(panel)).toEqual([]);
    await tab.$eval("#aside", (aside) => getSelection()!.selectAllChildren(aside));
    await panel.evaluate(() => dispatchEvent(new Event("focus")));
    await expect.poll(titles).toEqual(["Tomatoes"]);
    expect(await tab.content()).toBe(before);
    await world.closeTabs();
  });

  test("the popup suggests a place and tags when no rule applies", async () => {
    await world.openTab("/coffee");
    const popup = await world.openOwn("popup.html");
    await click(popup, "Tag with #coffee");
    expect(await valueOf(popup, "Destination")).toBe("inbox.md");
    await click(popup, "Save in Areas/Coffee/");
    expect(await accessibilityFaults(popup)).toEqual([]);
    await click(popup, "Save");
    await expect
      .poll(() => world.read("Areas/Coffee/Better coffee at home.md"))
      .toMatch(/^tags:\s.*coffee/ms);
    await world.closeTabs();
  });
});

test("in a chosen folder, the reader shows the vault's pictures too", async () => {
  const world = await startWorld("chromium", { chosen: true });
  onTestFinished(() => world.close());
  writeVault(world);
  const page = await openLibrary(world, "?read=Areas/Coffee/Water for coffee.md");
  await expect.poll(() => widthsOn(page)).toEqual([700]);
});
