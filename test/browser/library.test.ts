import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "puppeteer-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { changeConfig, configPath } from "../../companion/config";
import { addressBar } from "./harness/address-bar";
import { downloadOf } from "./harness/downloads";
import { click, control, fill, textOf, textsOf, valueOf } from "./harness/forms";
import { answer, openLibrary, outcomeOn, press, searchFor, titlesOn } from "./harness/library";
import { article, html, PROSE } from "./harness/site";
import { FAMILIES, startWorld, type World } from "./harness/world";

const DOT = Buffer.from("R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7", "base64");

const PAGES = {
  "/whales": article("How whales feed"),
  "/dot.gif": { body: DOT, headers: { "Content-Type": "image/gif" } },
  "/sieve": html(
    "Modelling a sieve",
    `<article><h1>Modelling a sieve</h1><p>${PROSE} &lt;img src=x onerror=alert(1)&gt;</p>` +
      `<h2>The code</h2><pre><code class="language-python">def sieve(): return 1</code></pre>` +
      `<p><img src="/dot.gif" alt="A plate" width="400" height="300"></p>` +
      `<h2>The flow</h2><p>It is <math><msup><mi>v</mi><mn>2</mn></msup></math>. ${PROSE}</p>` +
      `<p><a href="javascript:alert(1)">Run me</a></p></article>`,
  ),
};

const EMACS = `* Keys :emacs:
** [[https://old.example/define-key][define-key in a keymap]]
:PROPERTIES:
:CREATED: [2012-03-04 Sun]
:END:
** Define a key to quit ivy
** TODO Résumé of the manual :handbook:
#+begin_src elisp
(global-set-key (kbd "C-s") 'swiper)
#+end_src
`;
const JOURNAL = "### 2010-01-10\n\n- **09:00** - Rain\n- **18:15** - TODO buy plankton\n";

describe.each(FAMILIES)("the library in %s", (family) => {
  let world: World;
  let page: Page;
  const titles = () => titlesOn(page);
  const inHand = () => textOf(page, ".result[aria-selected=true] .title");

  async function captureArticle(path: string, host: string, tags: string[] = []) {
    const tab = await world.openTab(path, host);
    await world.send("capture", { kind: "article", tabId: (await world.tabOf(tab)).id, tags });
    await tab.close();
  }

  beforeAll(async () => {
    world = await startWorld(family, { pages: PAGES });
    world.write("wiki/emacs.org", EMACS);
    world.write("journal.md", JOURNAL);
    world.write("sea.md", "# Sea\n\n## Articles\n\n## Later\n");
    await world.send("saveRules", {
      rules: [
        { type: "site", match: "sea.localhost", file: "sea.md", heading: "Articles" },
        { type: "site", match: "kept.localhost", file: "kept.org", saveImages: true },
      ],
    });
    await captureArticle("/whales", "sea.localhost", ["sea"]);
    await captureArticle("/sieve", "sea.localhost");
    for (const title of ["Kelp forests", "Kelp farming"]) {
      await world.send("capture", { kind: "link", url: world.site.url(`/${title}`), title });
    }
    await world.send("retry", {});
    page = await openLibrary(world);
  });
  afterAll(() => world.close());

  test("finds captures and old notes at each keystroke, each once", async () => {
    expect(await textOf(page, ".count")).toBe("7 entries");
    expect(await searchFor(page, "key define")).toEqual(["define-key in a keymap", "emacs"]);
    expect(await searchFor(page, "define key -ivy")).toEqual(["define-key in a keymap"]);
    expect(await textsOf(page, ".title mark.part-0")).toEqual(["define"]);
    expect(await textOf(page, ".count")).toBe("1 entry");
    expect(await searchFor(page, "resume")).toEqual(["emacs"]);
    expect(await searchFor(page, "suck grey")).toEqual(["How whales feed"]);
    expect(await textOf(page, ".excerpt")).toContain("Grey whales suck up");
    expect(await searchFor(page, "plnakton")).toContain("journal");
    expect(await textOf(page, ".understood")).toBe("Showing “plankton” for “plnakton”.");
  });

  test("notices what the user writes, also inside a capture", async () => {
    expect(await searchFor(page, "narwhal")).toEqual([]);
    world.write("new.md", "# The narwhal\n");
    world.write(
      "sea.md",
      world.read("sea.md").replace("sea floor.", "sea floor. No narwhal does."),
    );
    await expect.poll(titles).toEqual(["The narwhal", "How whales feed"]);
    expect(await searchFor(page, "lunges")).toEqual(["How whales feed"]);
  });

  test("reads offline, and fetches an image only when asked", async () => {
    await searchFor(page, "modelling");
    const requests = world.site.requests.length;
    await press(page, "Enter");
    await expect
      .poll(() => textsOf(page, ".is-reading .contents button"))
      .toEqual(["The code", "The flow"]);
    await expect.poll(() => textsOf(page, ".hljs-keyword")).toEqual(["def", "return"]);
    await click(page, "The flow");
    expect(await page.evaluate(() => document.activeElement!.textContent)).toBe("The flow");
    await expect.poll(() => textOf(page, ".prose math msup")).toBe("v2");
    expect(await textOf(page, ".prose")).toContain("<img src=x onerror=alert(1)>");
    expect(await textsOf(page, ".prose :is(img, a)")).toEqual([]);
    expect(world.site.requests.slice(requests)).toEqual([]);
    await click(page, "Load images");
    await expect.poll(() => page.$$eval(".prose img", ([image]) => image?.naturalWidth)).toBe(1);
    await press(page, "Escape");
    await expect.poll(() => page.evaluate(() => document.activeElement!.role)).toBe("combobox");
  });

  test("tags, refiles and deletes the marked, and undoes each to the byte", async () => {
    const [inbox, sea] = [world.read("inbox.md"), world.read("sea.md")];
    await searchFor(page, "kelp keymap");
    await press(page, "Alt+A");
    await expect.poll(() => textOf(page, ".marks strong")).toBe("3 selected");

    await press(page, "Alt+G");
    await fill(page, "Tags", "weed hand");
    await expect.poll(() => textsOf(page, "dialog [role=option]")).toEqual(["handbook"]);
    for (const key of ["ArrowDown", "Enter", "Enter"]) await press(page, key);
    await expect
      .poll(() => outcomeOn(page))
      .toBe("Tagged 2. Left 1 of your own entries as they are.");
    const tagged = inbox.replace(/\d\d:\d\d$/gm, "$& #weed #handbook");
    expect(world.read("inbox.md")).toBe(tagged);

    await press(page, "Alt+K");
    await expect.poll(titles).toEqual(["define-key in a keymap"]);
    expect(world.read("inbox.md")).not.toContain("Kelp");
    await click(page, "Undo");
    await expect.poll(() => outcomeOn(page)).toBe("Undone.");
    expect(world.read("inbox.md")).toBe(tagged);
    await press(page, "Alt+Z");
    await expect.poll(() => world.read("inbox.md")).toBe(inbox);

    await expect.poll(() => searchFor(page, "farming")).toEqual(["Kelp farming"]);
    await answer(page, "Alt+W", "sea.md > Later\n");
    await expect.poll(() => outcomeOn(page)).toBe("Moved 1.");
    expect(world.read("sea.md")).toContain("## Later\n\n### [Kelp farming]");
    await press(page, "Alt+Z");
    await expect.poll(() => [world.read("inbox.md"), world.read("sea.md")]).toEqual([inbox, sea]);
    expect(world.read("wiki/emacs.org")).toBe(EMACS);
  });

  test("keeps the user's edits through a tag, and asks before deleting them", async () => {
    const before = world.read("sea.md");
    await searchFor(page, "whales fee");
    await press(page, "Alt+O");
    await page.waitForSelector("dialog");
    await press(page, "Escape");
    await page.waitForSelector("dialog", { hidden: true });
    await page.keyboard.type("d");
    expect(await valueOf(page, "Search")).toBe("whales feed");
    await answer(page, "Alt+G", "big");
    await expect.poll(() => world.read("sea.md")).toBe(before.replace("#sea", "#sea #big"));
    await press(page, "Alt+K");
    await expect.poll(() => outcomeOn(page)).toBe("Kept 1 that you have edited in your notes.");
    await click(page, "Delete anyway");
    await expect.poll(() => world.read("sea.md")).not.toContain("narwhal");
    await click(page, "Undo");
    await expect.poll(() => world.read("sea.md")).toBe(before.replace("#sea", "#sea #big"));
  });

  test("has other modes, filters that complete, and no pattern that hangs", async () => {
    await click(page, "Options");
    await (await control(page, "How words match")).select("ordered");
    expect(await searchFor(page, "plankton rain")).toEqual([]);
    expect(await searchFor(page, "(.*.*)*(\\w+\\s?)+§")).toEqual([]);
    await press(page, "Alt+I");
    await expect.poll(() => searchFor(page, "plankton rain")).toEqual(["journal"]);
    await press(page, "Alt+I");
    await expect.poll(() => searchFor(page, "hwf")).toEqual(["How whales feed"]);
    await page.close();
    page = await openLibrary(world);
    expect(await searchFor(page, "hwf")).toEqual(["How whales feed"]);
    await press(page, "Alt+I");
    await searchFor(page, "site:old");
    await expect.poll(() => textsOf(page, ".picker [role=option]")).toEqual(["old.example"]);
    await press(page, "Enter");
    expect(await valueOf(page, "Search")).toBe("site:old.example ");
    await expect.poll(titles).toEqual(["define-key in a keymap"]);
    expect(await searchFor(page, "tag:emacs since:2012")).toEqual(["define-key in a keymap"]);
    await searchFor(page, "since:soon");
    expect(await textOf(page, ".problem")).toContain("a span such as 1y2w2d");
  });

  test("moves, opens, narrows, sorts, remembers and resumes from the keyboard", async () => {
    await searchFor(page, "kelp");
    await press(page, "Shift+Enter");
    await expect.poll(() => textsOf(page, ".chip")).toEqual(["kelp"]);
    expect(await searchFor(page, "site:127.0.0.1")).toHaveLength(2);
    await page.select("[aria-label='Sort by']", "title");
    await expect.poll(titles).toEqual(["Kelp farming", "Kelp forests"]);
    await press(page, "Alt+Enter");
    await expect.poll(() => world.site.requests).toContain("/Kelp%20farming");
    await expect.poll(inHand).toBe("Kelp forests");
    const place = async () => (await world.send("librarySettings", {})).place;
    const [, forests] = await world.send("latest", { count: 2 });
    await expect.poll(place).toMatchObject({ key: forests!.id, search: { sort: "title" } });

    await world.closeTabs();
    page = await openLibrary(world);
    await press(page, "Alt+R");
    await expect.poll(titles).toEqual(["Kelp farming", "Kelp forests"]);
    await expect.poll(inHand).toBe("Kelp forests");
    await press(page, "Alt+P");
    await expect.poll(() => valueOf(page, "Search")).toBe("kelp");
    await press(page, "Escape");
    await press(page, "Escape");
    await expect.poll(() => textOf(page, ".count")).toBe("8 entries");

    await press(page, "Alt+C");
    const tops = () => page.$$eval(".result", (rows) => rows.map((row) => Object(row).offsetTop));
    await expect.poll(async () => new Set(await tops()).size).toBe(4);
    await press(page, "ArrowDown");
    await press(page, "ArrowRight");
    expect(await inHand()).toBe((await titles())[3]);
    await click(page, "Options");
    await (await control(page, "Columns")).select("1");
    await click(page, "Options");
  });

  test("exports, copies and drafts an e-mail from the action menu", async () => {
    await searchFor(page, "manual forests");
    await press(page, "Alt+A");
    await press(page, "Alt+O");
    await expect.poll(() => textOf(page, "dialog")).toContain("Send as e-mail");
    const { text } = await downloadOf(page, () => page.keyboard.type("export markdown\n"));
    expect(text).toContain(`## [Kelp forests](${world.site.url("/Kelp%20forests")})\n`);
    expect(text).toMatch(/# TODO Résumé of the manual.*\n\n```elisp\n\(global-set-key/);

    await page.evaluate(() => {
      navigator.clipboard.writeText = async (copied) => void (Object(window).got = copied);
      HTMLAnchorElement.prototype.click = function () {
        Object(window).got = this.href;
      };
    });
    const got = () => page.evaluate(() => Object(window).got as string);
    await answer(page, "Alt+O", "copy org");
    await expect.poll(got).toContain(EMACS.slice(EMACS.indexOf("* TODO")));
    await press(page, "Escape");
    await searchFor(page, "whales feed");
    await answer(page, "Alt+O", "e-mail");
    await expect.poll(got).toMatch(/^mailto:\?subject=How%20whales%20feed&body=/);
    const body = new URL(await got()).searchParams.get("body");
    expect(body).toContain(PROSE);
    expect(body).toMatch(/\[tags sea, big\]\r\n\[status draft\]$/);
  });

  test("ships views, and keeps a saved one live", async () => {
    const view = async (name: string) => {
      await answer(page, "Alt+L", name);
      await expect.poll(() => textOf(page, ".view[aria-current=true] .clip")).toBe(name);
    };
    await view("To do");
    await expect.poll(titles).toEqual(["buy plankton", "Résumé of the manual"]);
    await view("Inbox");
    await expect.poll(titles).toEqual(["Kelp farming", "Kelp forests"]);
    await view("sea.md");
    await expect.poll(titles).toContain("Modelling a sieve");

    await view("Everything");
    await searchFor(page, "kelp -farming");
    await click(page, "Save search");
    await fill(page, "Name", "Wild kelp\n");
    await expect.poll(() => textOf(page, ".view[aria-current=true]")).toBe("Wild kelp");
    world.write("locked.md", Buffer.from([0, 0, 0]));
    const destination = { file: "locked.md", heading: "" };
    await world.send("capture", {
      kind: "link",
      url: "https://a.example/",
      title: "Kelp crabs",
      destination,
    });
    await expect.poll(titles).toEqual(["Kelp crabs", "Kelp forests"]);

    await view("Waiting");
    await expect.poll(titles).toEqual(["Kelp crabs"]);
    await expect
      .poll(() => textOf(page, ".reader .notice"))
      .toContain("locked.md is a binary file");
    await expect.poll(() => textOf(page, ".notices")).toContain("1 capture could not be filed");
    world.write("locked.md", "");
    await press(page, "Alt+O");
    await fill(page, "Actions", "retry\n", 1);
    await expect.poll(() => textOf(page, ".no-results")).toContain("Nothing is waiting");
    await view("Everything");
  });

  test("shows a saved image with no request", async () => {
    await captureArticle("/sieve", "kept.localhost");
    await expect.poll(() => world.read("kept.org")).toContain("attachments/");
    await page.bringToFront();
    const requests = world.site.requests.length;
    await searchFor(page, "modelling file:kept.org");
    await expect.poll(() => page.$$eval(".prose img", ([image]) => image?.naturalWidth)).toBe(1);
    expect(world.site.requests.slice(requests)).toEqual([]);
  });

  test("opens an entry in the user's editor, at its line", async () => {
    const opened = join(world.folder, "opened");
    const note = `const [, to, ...words] = process.argv; fs.writeFileSync(to, words.join(" "))`;
    const editor = [process.execPath, "--eval", note, opened, "{line}", "{file}"];
    changeConfig(configPath(world.profile), { editor });
    await searchFor(page, "quit ivy");
    await click(page, "Open in notes app");
    await expect
      .poll(() => readFileSync(opened, "utf8"))
      .toBe(`6 ${join(world.notes, "wiki/emacs.org")}`);
  });

  test("draws only the rows in view", async () => {
    world.write(
      "long.org",
      Array.from({ length: 5000 }, (_, n) => `* [[https://b.example/${n}][Buoy ${n}]]\n`).join(""),
    );
    await searchFor(page, "buoy is:link");
    await expect.poll(() => textOf(page, ".count")).toMatch(/^5\D?000 entries$/);
    await press(page, "Ctrl+End");
    await expect.poll(inHand).toMatch(/^Buoy \d+$/);
    expect(await page.$eval("[aria-selected=true]", (row) => row.ariaPosInSet)).toBe("5000");
    expect((await titles()).length).toBeLessThan(30);
  });

  test("the address bar's keyword suggests entries, and leads to the library", async () => {
    const bar = addressBar(world);
    await page.bringToFront();
    await expect
      .poll(() => bar.suggestionsFor("keymap"))
      .toEqual([
        {
          content: "https://old.example/define-key",
          description: "define-key in a keymap – old.example",
        },
      ]);
    await bar.enter("keymap");
    await expect.poll(() => page.evaluate("location.search").catch(() => "")).toBe("?q=keymap");
    await expect.poll(() => titles().catch(() => [])).toEqual(["define-key in a keymap"]);
  });
});

test("with no companion, the library still finds, tags, deletes and undoes", async () => {
  const world = await startWorld("chromium", { connected: false });
  onTestFinished(() => world.close());
  const page = await openLibrary(world);
  expect(await textOf(page, ".no-results")).toContain("press Baleen’s toolbar button");
  await world.send("capture", { kind: "note", note: "TODO mend the net\nbefore May" });
  await answer(page, "Alt+L", "to do");
  await expect.poll(() => titlesOn(page)).toEqual(["mend the net"]);
  await answer(page, "Alt+G", "boat");
  await expect.poll(() => textOf(page, ".result")).toContain("#boat");
  await press(page, "Alt+K");
  await expect.poll(() => titlesOn(page)).toEqual([]);
  await press(page, "Alt+Z");
  await expect.poll(() => titlesOn(page)).toEqual(["mend the net"]);
  world.connect();
  await world.send("retry", {});
  expect(world.read("journal.md")).toMatch(/ - TODO mend the net #boat <!--.*\n {2}before May\n$/);
  await expect.poll(() => textOf(page, ".notices")).toBe("");
  expect(await titlesOn(page)).toEqual(["mend the net"]);
});
