import type { Page } from "puppeteer-core";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { click, fill, textOf } from "./harness/forms";
import { addStyle, BLACK, computed, firstFrames, forgetRestyling, GREEN } from "./harness/restyle";
import { RED, registeredAgain, typeCode, WATCHED_PAGE } from "./harness/restyle";
import { inShadow, toastText } from "./harness/shadow";
import { article, html } from "./harness/site";
import { pressShortcut } from "./harness/ways-in";
import { FAMILIES, startWorld, type World } from "./harness/world";

const RED_HEADING = "h1 { color: red }";
const HERE = { include: [{ type: "site" as const, value: "127.0.0.1" }] };
const pages = {
  "/": article("Whales", "<style>h1 { color: black }</style>"),
  "/watched": WATCHED_PAGE,
  "/strict": {
    body: article("Strict"),
    headers: {
      "Content-Security-Policy": "default-src 'none'; require-trusted-types-for 'script'",
    },
  },
  "/shadow": html(
    "Shadow",
    `<div id="early"><template shadowrootmode="open"><h1>A</h1></template></div>`,
  ),
};

describe.each(FAMILIES)("user CSS in %s", (family) => {
  let world: World;
  const heading = (page: Page) => expect.poll(() => computed(page, "h1"));
  /** Runs among Baleen's content scripts. */
  const inFrame = async <T>(page: Page, source: () => T) =>
    world.control.evaluate(`chrome.scripting.executeScript(
      { target: { tabId: ${(await world.tabOf(page)).id} }, func: ${source} },
    ).then(([frame]) => frame.result)`) as Promise<Awaited<T>>;
  beforeAll(async () => void (world = await startWorld(family, { pages, connected: false })));
  afterEach(() => forgetRestyling(world));
  afterAll(() => world.close());

  test("the editor previews in open tabs, and a mistake leaves the last good version", async () => {
    const page = await world.openTab("/");
    const editor = await world.openOwn("options.html#styles/mine/127.0.0.1");
    await typeCode(editor, RED_HEADING);
    await heading(page).toBe(RED);

    await typeCode(editor, "h1 { color: green }\n\np { color: blue");
    await expect.poll(() => textOf(editor, "[role=alert]")).toMatch(/^Line 3: Unclosed block/);
    await expect.poll(() => world.send("restyleStyle", { id: "mine" })).toHaveProperty("draft");
    await page.reload();
    await heading(page).toBe(RED);

    await typeCode(editor, "h1 { color: green;\n colr: red }");
    await heading(page).toBe(GREEN);
    await expect.poll(() => textOf(editor, ".notice.warn")).toMatch(/^Line 2: .* colr/);
    await fill(editor, "Site, with its subdomains", "other.localhost");
    await heading(page).toBe(BLACK);
    await click(editor, "Revert");
    await expect
      .poll(() => world.send("restyleStyle", { id: "mine" }))
      .toHaveProperty("source", "");
  });

  test("styles apply by site, prefix, glob, match pattern and regular expression", async () => {
    const targets = {
      site: "site.localhost",
      prefix: world.site.url("/", "prefix.localhost"),
      glob: "http*://*.glob.localhost:*/*",
      match: "*://match.localhost/*",
      regexp: String.raw`https?://regexp\.localhost:\d+/(?!private).*`,
    };
    const include = Object.entries(targets).map(([type, value]) => ({ type, value })) as [];
    await addStyle(world, RED_HEADING, { include, exclude: [{ type: "glob", value: "*?plain" }] });
    const page = await world.openTab("/");
    expect(await inFrame(page, () => "baleenRestyled" in globalThis)).toBe(false);
    for (const type of Object.keys(targets)) {
      await page.goto(world.site.url("/", `${type}.localhost`));
      await heading(page).toBe(RED);
    }
    await page.evaluate(() => history.pushState(null, "", "/?plain"));
    await heading(page).toBe(BLACK);
  });

  test("a style follows pushState on and off, and turning it off needs no reload", async () => {
    const include = [{ type: "prefix" as const, value: world.site.url("/blog/") }];
    const id = await addStyle(world, RED_HEADING, { include });
    const page = await world.openTab("/");
    await page.evaluate(() => history.pushState(null, "", "/blog/one"));
    await heading(page).toBe(RED);
    await page.evaluate(() => history.back());
    await heading(page).toBe(BLACK);
    await page.evaluate(() => history.forward());
    await heading(page).toBe(RED);
    await world.send("restyleEnableStyle", { id, enabled: false });
    await heading(page).toBe(BLACK);
    expect(await page.$("[data-baleen-style]")).toBeNull();
  });

  test("styles apply under a strict policy, and reach frames of every kind", async () => {
    await addStyle(world, RED_HEADING, HERE);
    await heading(await world.openTab("/strict")).toBe(RED);
    world.site.pages["/frames"] = html(
      "Frames",
      `<iframe src="/"></iframe><iframe srcdoc="<h1>Inline</h1>"></iframe>
      <iframe></iframe><iframe></iframe><script>
        frames[2].document.body.innerHTML = "<h1>Blank</h1>";
        frames[3].document.write("<h1>Written</h1>");
        frames[3].document.close();
      </script>`,
    );
    const page = await world.openTab("/frames");
    const colours = `[0, 1, 2, 3].map((at) =>
      frames[at].getComputedStyle(frames[at].document.querySelector("h1")).color)`;
    await expect.poll(() => page.evaluate(colours)).toEqual([RED, RED, RED, RED]);

    world.site.pages["/host"] = html("Host", `<h1>Host</h1><iframe src="${world.site.url("/")}">`);
    const host = await world.openTab("/host", "other.localhost");
    await expect.poll(() => computed(host.frames()[1], "h1")).toBe(RED);
    expect(await computed(host, "h1")).toBe(BLACK);
  });

  test("a style reaches open shadow roots only if it opts in", async () => {
    const id = await addStyle(world, RED_HEADING, { ...HERE, shadow: true });
    await addStyle(world, "h1 { color: green !important }", HERE);
    const page = await world.openTab("/shadow");
    await page.evaluate(`document.body.insertAdjacentHTML("beforeend", "<x-late></x-late>")`);
    await page.evaluate(`customElements.define("x-late", class extends HTMLElement {
      connectedCallback() { this.attachShadow({ mode: "open" }).innerHTML = "<h1>B</h1>"; }
    })`);
    const colours = `[...document.querySelectorAll("#early, x-late")]
      .map((host) => getComputedStyle(host.shadowRoot.querySelector("h1")).color)`;
    await expect.poll(() => page.evaluate(colours)).toEqual([RED, RED]);
    await world.send("restyleEnableStyle", { id, enabled: false });
    await expect.poll(() => page.evaluate(colours)).toEqual([BLACK, BLACK]);
  });

  test("Baleen's toast is not affected", async () => {
    const page = await world.openTab("/");
    const toast = () => {
      const host = Object(document.querySelector("[data-baleen=toast]"));
      const root = host.openOrClosedShadowRoot ?? chrome.dom.openOrClosedShadowRoot(host);
      const { color, backgroundColor, font, height } = getComputedStyle(root.lastChild);
      const { currentCSSZoom: zoom } = root.lastChild;
      return [color, backgroundColor, font, height, root.lastChild.checkVisibility(), zoom].join();
    };
    await page.evaluate(() => void (document.documentElement.style.zoom = "2"));
    await pressShortcut(world, page, "restyle");
    await expect.poll(() => toastText(world, page)).toMatch(/^Nothing restyles/);
    const [{ x, y }] = await inShadow(world, page, "toast", ".toast");
    // A toast stays while the pointer is on it.
    await page.mouse.move(x, y);
    const before = await inFrame(page, toast);
    expect(before).toMatch(/,true,1$/);
    const harsh = "* { color: red !important; font: 40px serif !important } div { display: none }";
    await addStyle(world, harsh, { shadow: true });
    await heading(page).toBe(RED);
    await world.send("restyleSetTheme", { site: "*", theme: { colours: "dark", size: 30 } });
    await expect.poll(() => computed(page, "html", "color-scheme")).toBe("dark");
    expect(await inFrame(page, toast)).toBe(before);
  });

  test("a page's scripts get neither another site's styles nor a way to change any", async () => {
    await addStyle(world, ".secret { color: red }", {
      include: [{ type: "site", value: "bank.test" }],
    });
    const page = await world.openTab("/");
    const answers = await inFrame(page, async () => {
      const ask = (name: string, args: object) => chrome.runtime.sendMessage({ name, args });
      const pick = { selector: "h1", label: "", address: location.href, wholeSite: true };
      return JSON.stringify([
        await ask("restyleLook", {
          address: "https://bank.test/",
          has: { paint: true, dark: true },
        }),
        await ask("restyleStyles", {}),
        await ask("restylePick", { pick, hide: true }),
        await ask("restyleForeignSheet", { url: location.href }),
      ]);
    });
    const refused = { error: expect.any(String) };
    expect(JSON.parse(answers)).toEqual([{ result: { sheets: [] } }, refused, refused, refused]);
  });

  test("a worker that hangs cannot keep a page blank", async () => {
    await addStyle(world, RED_HEADING, HERE);
    // While this transaction lasts, the worker cannot read any style.
    await world.control.evaluate(`new Promise((started) => {
      indexedDB.open("baleen-restyle").onsuccess = ({ target: { result } }) => {
        const sheets = result.transaction("sheets", "readwrite").objectStore("sheets");
        const stall = () => {
          started();
          if (!window.isFreed) sheets.count().onsuccess = stall;
        };
        sheets.count().onsuccess = stall;
      };
    })`);
    const page = await world.openTab("/watched");
    const { shown } = await firstFrames(page).finally(() =>
      world.control.evaluate("isFreed = true"),
    );
    expect(shown[0]).toBe("rgb(0, 0, 255)");
    await heading(page).toBe(RED);
  });

  test("the first frame is styled, with the worker stopped and after a restart", async () => {
    await addStyle(world, RED_HEADING, { ...HERE, name: "Night" });
    const load = async () => {
      const page = await world.openTab("about:blank");
      await world.stopWorker();
      await page.goto(world.site.url("/watched"));
      const { blank, shown } = await firstFrames(page);
      expect(shown).toEqual([RED, RED, RED]);
      expect(blank.filter((colour) => colour !== "rgb(24, 26, 27)")).toEqual([]);
    };
    await load();
    await world.restart();
    await registeredAgain(world);
    await load();
  });
});
