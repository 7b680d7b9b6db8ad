import type { Frame, Page } from "puppeteer-core";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { click, textOf } from "./harness/forms";
import { allowScriptsInChromium, computed, forgetRestyling, RED } from "./harness/restyle";
import { openInstallPage, typeCode } from "./harness/restyle";
import { article, html } from "./harness/site";
import { FAMILIES, startWorld, type World } from "./harness/world";

const script = (header: string[], body: string) =>
  ["==UserScript==", ...header, "==/UserScript=="].map((line) => `// ${line}\n`).join("") + body;
const note = (name: string, value: string) =>
  `document.documentElement.dataset.${name} = ${value};`;
const notes = (page: Page | Frame) =>
  page.evaluate(() => ({ ...document.documentElement.dataset }));

const GREETER = script(
  [
    "@name Greeter",
    "@version 1.0",
    "@match *://127.0.0.1/*",
    "@grant GM_addStyle",
    "@grant GM_xmlhttpRequest",
  ],
  `GM_addStyle("h1 { color: red }"); ${note("name", "GM_info.script.name")}`,
);
const pages = {
  "/": article("Whales", "<script>window.answer = 42</script>"),
  "/strict": {
    body: article("Strict"),
    headers: { "Content-Security-Policy": "default-src 'none'" },
  },
  "/frames": html("Frames", '<iframe src="/"></iframe>'),
  "/greeter.user.js": { body: GREETER, headers: { "Content-Type": "text/javascript" } },
};

describe.each(FAMILIES)("user scripts in %s", (family) => {
  let world: World;
  const add = (id: string, header: string[], body: string) =>
    world.send("restyleSaveScript", {
      id,
      enabled: true,
      source: script([`@name ${id}`, ...header], body),
    });
  beforeAll(async () => {
    world = await startWorld(family, {
      pages,
      connected: false,
      adjust: (options) => ({
        ...options,
        extraPrefsFirefox: {
          ...options.extraPrefsFirefox,
          "extensions.webextOptionalPermissionPrompts": false,
        },
      }),
    });
    const list = await world.openOwn("options.html#scripts");
    await list.waitForSelector(".allow-scripts");
    expect(await textOf(list, ".allow-scripts")).toMatch(/Allow user scripts/i);
    await (family === "firefox"
      ? click(list, "Allow user scripts")
      : allowScriptsInChromium(world));
    await list.bringToFront();
    await list.waitForSelector(".allow-scripts", { hidden: true });
  });
  afterEach(() => forgetRestyling(world));
  afterAll(() => world.close());

  test("the install page shows source, sites and unsupported grants before it runs", async () => {
    const offer = await openInstallPage(world, "/greeter.user.js");
    expect(await textOf(offer, "dl")).toContain("*://127.0.0.1/*");
    expect(await textOf(offer, ".cm-content")).toContain('GM_addStyle("h1');
    expect(await textOf(offer, ".notice.warn")).toMatch(/^Not supported.*: GM_xmlhttpRequest$/);
    expect(await world.send("restyleScripts", {})).toEqual([]);
    await click(offer, "Install");
    await offer.waitForSelector(".notice.good");

    const page = await world.openTab("/strict");
    await expect.poll(() => notes(page)).toEqual({ name: "Greeter" });
    expect(await computed(page, "h1")).toBe(RED);
  });

  test("@include, @match, @exclude, @run-at and @noframes decide where and when", async () => {
    const start = "@run-at document-start";
    await add("early", ["@include http://127.0.0.1:*/*", start], note("early", "!document.body"));
    await add("top", ["@match *://127.0.0.1/*", "@noframes", start], note("top", "1"));
    await add(
      "some",
      [String.raw`@include /\d\/frames/`, "@exclude *?no", start],
      note("some", "1"),
    );
    await add("late", ["@run-at document-idle", "@grant none"], note("late", "window.answer"));
    const page = await world.openTab("/frames");
    await expect
      .poll(() => notes(page))
      .toEqual({ early: "true", top: "1", some: "1", late: "undefined" });
    await expect.poll(() => notes(page.frames()[1])).toEqual({ early: "true", late: "42" });
    await page.goto(world.site.url("/frames?no"));
    await expect.poll(() => notes(page)).toEqual({ early: "true", top: "1", late: "undefined" });
    await page.goto(world.site.url("/", "other.localhost"));
    await expect.poll(() => notes(page)).toEqual({ late: "42" });
  });

  test("each script has its own values, which outlast the page and the worker", async () => {
    const count = `const visits = GM_getValue("visits", { n: 0 }).n + 1;
      GM_setValue("gone", 1);
      GM_deleteValue("gone");
      await GM.setValue("visits", { n: visits });
      ${note("visits", "visits + ' ' + (await GM.listValues())")}`;
    await add("counter", ["@grant GM_getValue", "@grant GM.setValue"], count);
    await add("nosy", ["@grant GM_listValues"], note("nosy", "GM_listValues().length"));
    const page = await world.openTab("/");
    await expect.poll(() => notes(page)).toEqual({ visits: "1 visits", nosy: "0" });
    expect((await world.send("restyleScript", { id: "counter" })).values).toEqual([
      ["visits", '{"n":1}'],
    ]);
    await world.stopWorker();
    await page.reload();
    await expect.poll(() => notes(page)).toEqual({ visits: "2 visits", nosy: "0" });
  });

  test("the editor names a mistake's line, and saves only a good header", async () => {
    const editor = await world.openOwn("options.html#scripts/own/");
    await typeCode(editor, script(["@name Own", "@match example.org"], ""));
    await expect.poll(() => textOf(editor, "[role=alert]")).toMatch(/^Line 3: .* match pattern/);
    await typeCode(editor, script(["@name Own"], note("own", "1")));
    await click(editor, "Save");
    await expect.poll(() => textOf(editor, ".badge")).toBe("Saved");
    const page = await world.openTab("/");
    await expect.poll(() => notes(page)).toEqual({ own: "1" });
  });
});
