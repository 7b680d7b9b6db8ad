import type { Page } from "puppeteer-core";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { click } from "./harness/forms";
import { computed, forgetRestyling, openPanel } from "./harness/restyle";
import { inShadow } from "./harness/shadow";
import { html, PROSE } from "./harness/site";
import { FAMILIES, startWorld, type World } from "./harness/world";

/** Each build of this page has other generated names. */
const post = (build: string) =>
  html(
    "Whales",
    `<article><h1>Whales</h1><p>${PROSE}</p>
    <div id="box-${build}" class="css-${build} is-open teaser"><p><a href="/gone">Seahorses</a>
      are a different story, and one that the editors would like you to read next.</p></div>
    <p>${PROSE}</p><p>Grey whales suck up the sea floor.</p></article>`,
  );

describe.each(FAMILIES)("hiding elements in %s", (family) => {
  let world: World;
  const display = (page: Page, selector: string) =>
    expect.poll(() => computed(page, selector, "display"));
  const status = (page: Page) =>
    expect.poll(async () => (await inShadow(world, page, "picker", "p"))[0]?.text);
  beforeAll(async () => {
    const pages = { "/": post("1a2b3c"), "/other": post("77x31k") };
    world = await startWorld(family, { pages, connected: false });
  });
  afterEach(() => forgetRestyling(world));
  afterAll(() => world.close());

  test("point, widen, narrow, hide and undo; it lasts, and stays out of captures", async () => {
    const page = await world.openTab("/");
    const { id: tabId } = await world.tabOf(page);
    const captured = async (kind: "article" | "page") =>
      JSON.stringify(await world.send("clip", { request: { kind, tabId }, deliver: false }));
    expect(await captured("page")).toContain("Seahorses");
    const popup = await openPanel(world);
    // The popup closes itself in the middle of the click.
    await click(popup, "Hide an element").catch(() => undefined);
    await page.bringToFront();
    await status(page).toMatch(/^Point at/);

    await page.hover(".teaser a");
    for (const key of ["ArrowUp", "ArrowUp", "ArrowUp"] as const) await page.keyboard.press(key);
    await status(page).toBe("article");
    await page.keyboard.press("ArrowDown");
    await status(page).toBe(".teaser");
    await page.mouse.down();
    await page.mouse.up();
    await display(page, ".teaser").toBe("none");
    await page.keyboard.press("z");
    await display(page, ".teaser").toBe("block");
    await page.hover("h1");
    await page.hover(".teaser a");
    for (const key of ["ArrowUp", "ArrowUp", "Enter", "Escape"] as const) {
      await page.keyboard.press(key);
    }
    await display(page, ".teaser").toBe("none");
    expect(await page.$("[data-baleen]")).toBeNull();
    expect(world.site.requests).not.toContain("/gone");

    await page.goto(world.site.url("/other"));
    await display(page, ".teaser").toBe("none");
    for (const kind of ["article", "page"] as const) {
      expect(await captured(kind)).toContain("Grey whales");
      expect(await captured(kind)).not.toContain("Seahorses");
    }
    await click(await openPanel(world), "Show");
    await display(page, ".teaser").toBe("block");
  });

  test("an element known only by its place is hidden on its own page alone", async () => {
    const page = await world.openTab("/");
    await world.send("restyleStartPicker", { tabId: (await world.tabOf(page)).id });
    await page.evaluate(() => dispatchEvent(new KeyboardEvent("keydown", { key: "Escape" })));
    await page.click("article > p:last-child");
    await display(page, "article > p:last-child").toBe("none");
    await page.reload();
    await display(page, "article > p:last-child").toBe("none");
    await page.evaluate(() => history.pushState(null, "", "/other"));
    await display(page, "article > p:last-child").toBe("block");
  });
});
