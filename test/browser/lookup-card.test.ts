import { statSync } from "node:fs";
import { join } from "node:path";
import type { Frame, Page } from "puppeteer-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { extensionFolder } from "../../companion/built-files";
import { cardOn, doubleClick, savedWords } from "./harness/lookup";
import { html } from "./harness/site";
import { FAMILIES, startWorld, type World } from "./harness/world";

const PLAIN = `<p id="word">The baleen of a whale.</p>`;
const HOSTILE = `<style nonce="n">
  html { font-size: 40px; filter: invert(1); transform: scale(1); direction: rtl }
  * { color: red !important; font: italic 30px serif !important; letter-spacing: 4px !important;
      text-transform: uppercase; --surface: red; --font: cursive }
  div, [popover] { display: none !important; opacity: 0 !important }</style>`;
const CSP = "default-src 'none'; style-src 'nonce-n'; require-trusted-types-for 'script'";
const CORNERS = ["top:0;left:0", "top:0;right:0", "bottom:0;left:0", "bottom:0;right:0"];

const pages = {
  "/plain": html("Plain", PLAIN),
  "/hostile": {
    body: html("Hostile", PLAIN, HOSTILE),
    headers: { "Content-Security-Policy": CSP },
  },
  "/corners": html(
    "Corners",
    CORNERS.map((at, index) => `<span id="c${index}" style="position:fixed;${at}">run</span>`).join(
      "",
    ) + `<p id="far" style="margin:1500px 0 1500px 100px">whale</p>`,
  ),
  "/modal": html(
    "Modal",
    `<dialog>${PLAIN}</dialog><script>document.querySelector("dialog").showModal()</script>`,
  ),
  "/inner": html("Inner", `<p style="margin:0">An orca hunts.</p>`),
};

describe.each(FAMILIES)("the card in %s", (family) => {
  let world: World;
  const open = async (path: string) => {
    await world.closeTabs();
    const page = await world.openTab(path);
    return { page, card: cardOn(world, page) };
  };
  const viewOf = (page: Page) => page.evaluate(() => ({ width: innerWidth, height: innerHeight }));
  beforeAll(async () => void (world = await startWorld(family, { pages })));
  afterAll(() => world.close());

  test("the always-on script is small, and WordNet's licence ships", () => {
    expect(statSync(join(extensionFolder(family), "lookup-listener.js")).size).toBeLessThan(6000);
    expect(statSync(join(extensionFolder(family), "wordnet/LICENSE.txt")).size).toBeGreaterThan(
      1000,
    );
  });

  test("it looks the same whatever the page's CSS and CSP", async () => {
    const looks = [];
    for (const path of ["/plain", "/hostile"]) {
      const { page, card } = await open(path);
      await world.send("changeDictionary", { saveWords: false });
      await doubleClick(page, "#word", "baleen");
      await expect.poll(card.text).toContain("horny material");
      const { left, right, top, bottom } = await card.edges();
      looks.push({ text: await card.text(), width: right - left, height: bottom - top });
    }
    expect(looks[0].width).toBeCloseTo(420, -1);
    expect(looks[1]).toEqual({
      ...looks[0],
      width: expect.closeTo(looks[0].width, -1),
      height: expect.closeTo(looks[0].height, -1),
    });
  });

  test.each([
    ["a wide window", 1280, 800, 1],
    ["the viewport that a zoom of 400% leaves", 320, 200, 1],
    ["a page with a zoom of its own", 1280, 800, 2],
  ])("it stays inside %s", async (_, width, height, zoom) => {
    const { page, card } = await open("/corners");
    await page.setViewport({ width, height });
    await page.evaluate((factor) => (document.documentElement.style.zoom = factor), String(zoom));
    const view = await viewOf(page);
    for (const index of CORNERS.keys()) {
      await doubleClick(page, `#c${index}`, "run");
      const { left, right, top, bottom } = await card.edges();
      expect(Math.min(left, top, view.width - right, view.height - bottom)).toBeGreaterThan(4);
      expect(right - left).toBeGreaterThan(Math.min(410, width - 40));
      await page.keyboard.press("Escape");
      await expect.poll(card.isOpen).toBe(false);
    }
  });

  test("it follows its word as the page scrolls, and a click outside closes it", async () => {
    const { page, card } = await open("/corners");
    await page.evaluate(() => scrollTo(0, 1300));
    const { y } = await doubleClick(page, "#far", "whale");
    const gap = async () => (await card.edges()).top - y;
    expect(await gap()).toBeCloseTo(16, -1);
    await page.evaluate(() => scrollBy(0, 100));
    await expect.poll(gap).toBeCloseTo(-84, -1);
    await page.evaluate(() => scrollBy(0, 1000));
    await expect.poll(async () => (await card.edges()).top).toBeCloseTo(8, -1);
    await page.mouse.click(900, 600);
    await expect.poll(card.isOpen).toBe(false);
  });

  test("Escape closes the card and not the page's dialog beneath it", async () => {
    const { page, card } = await open("/modal");
    await doubleClick(page, "#word", "baleen");
    await card.click(".word-link", "whalebone");
    await expect.poll(card.title).toBe("whalebone");
    await page.keyboard.press("Escape");
    await expect.poll(card.isOpen).toBe(false);
    expect(await page.$("dialog[open]")).not.toBeNull();
  });

  const small = `width="160" height="40" style="margin:90px 0 0 200px"`;
  const other = () => world.site.url("/inner", "other.localhost");
  test.each([
    ["of another origin", () => `<iframe ${small} src="${other()}"></iframe>`],
    [
      "in a frame",
      () =>
        `<iframe style="margin:70px" width="500" height="200"
        src="${world.site.url("/middle", "third.localhost")}"></iframe>`,
    ],
    [
      "in a shadow root",
      () =>
        `<div><template shadowrootmode="open">
        <iframe ${small} src="${other()}"></iframe></template></div>`,
    ],
    ["with a sandbox", () => `<iframe ${small} sandbox="allow-scripts" src="${other()}"></iframe>`],
    ["with its text inline", () => `<iframe ${small} srcdoc="<p>An orca hunts."></iframe>`],
    [
      "that a script wrote",
      () =>
        `<iframe ${small}></iframe><script>onload = () => {
          frames[0].document.write("<p>An orca hunts.");
          frames[0].document.close();
        }</script>`,
    ],
  ])("a small frame %s does not clip it", async (_, markup) => {
    Object.assign(world.site.pages, {
      "/middle": html("Middle", `<iframe ${small} src="${other()}"></iframe>`),
      "/framed": html("Framed", markup()),
    });
    const { page, card } = await open("/framed");
    const innermost = (): Frame => page.frames().findLast((each) => !each.childFrames().length)!;
    await expect.poll(() => innermost().evaluate(() => document.body.innerText)).toContain("orca");
    for (const close of [
      () => page.keyboard.press("Escape"),
      () => page.mouse.down().then(() => page.mouse.up()),
    ]) {
      const { x, y } = await doubleClick(innermost(), "p", "orca");
      await expect.poll(card.headwords).toEqual(["orca noun"]);
      const { left, right, top } = await card.edges();
      expect(right - left).toBeGreaterThan(400);
      expect(top - y).toBeCloseTo(16, -1);
      expect(x - left).toBeCloseTo(28, -1.3);
      await close();
      await expect.poll(card.isOpen).toBe(false);
    }
  });

  test("a word inside it can be looked up, with Back", async () => {
    const { page, card } = await open("/plain");
    await doubleClick(page, "#word", "baleen");
    const { x, y } = await card.pointAt(".headword i");
    await page.mouse.click(x, y, { count: 2 });
    await expect.poll(card.title).toBe("noun");
    await expect.poll(card.text).toContain("content word");
    await card.click("[aria-label=Back]");
    await expect.poll(card.headwords).toEqual(["baleen noun"]);
  });

  test("it captures the definition to the notes", async () => {
    const { page, card } = await open("/plain");
    await doubleClick(page, "#word", "baleen");
    await card.click("button", "Capture");
    await expect
      .poll(() => world.read("inbox.md"))
      .toContain("a horny material from the upper jaws");
    expect(world.read("inbox.md")).toContain(`[baleen](${world.site.url("/plain")})`);
  });

  test("with a modifier as the trigger, a plain double-click does nothing", async () => {
    await world.send("changeDictionary", { trigger: "alt", saveWords: true });
    const { page, card } = await open("/plain");
    await doubleClick(page, "#word", "whale");
    await page.keyboard.down("Alt");
    await doubleClick(page, "#word", "baleen");
    await page.keyboard.up("Alt");
    await expect.poll(card.text).toContain("Added to your word list");
    expect(await card.title()).toBe("baleen");
    expect((await savedWords(world)).map(({ key }) => key)).not.toContain("whale");
  });
});
