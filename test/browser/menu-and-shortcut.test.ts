import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { visitOwnPage } from "../../companion/browser/session";
import { fill, textsOf } from "./harness/forms";
import { clickToast, toastText } from "./harness/shadow";
import { article, html, PROSE } from "./harness/site";
import { chooseFromMenu, pressShortcut, select } from "./harness/ways-in";
import { FAMILIES, startWorld, steady, type World } from "./harness/world";

const START = "# Inbox\r\n\r\n## Web\r\n\r\n## Mine\r\n";
const PDF =
  "%PDF-1.1\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj\n2 0 obj<</Type/Pages/Kids[]/Count 0>>endobj\ntrailer<</Root 1 0 R>>";
const PAGES = {
  "/whales": article("Whales"),
  "/strict": {
    body: article("Strict"),
    headers: {
      "Content-Security-Policy": "default-src 'none'; require-trusted-types-for 'script'",
    },
  },
  "/things": html(
    "Things",
    '<a href="/far?fbclid=1">Far [away]</a> <img src="/dot.svg" alt="A dot" width=80 height=80>',
  ),
  "/dot.svg": {
    body: '<svg xmlns="http://www.w3.org/2000/svg"/>',
    headers: { "Content-Type": "image/svg+xml" },
  },
  "/paper.pdf": { body: PDF, headers: { "Content-Type": "application/pdf" } },
  "/app": article("First view", '<meta property="og:title" content="First view">'),
};

describe.each(FAMILIES)("capturing with no dialog in %s", (family) => {
  let world: World;
  beforeAll(async () => {
    world = await startWorld(family, { pages: { ...PAGES } });
    await world.send("saveRules", { rules: [{ type: "default", file: "n.md", heading: "Web" }] });
  });
  afterAll(() => world.close());
  beforeEach(async () => {
    await world.closeTabs();
    await world.send("retry", {});
    world.write("n.md", START);
  });

  const entry = (title: string, path: string, body = "") =>
    `### [${title}](${world.site.url(path)})\n<!-- baleen:ID -->\nNOW\n${body && `\n${body}\n`}\n`;
  const expectEntries = (...entries: string[]) =>
    expect
      .poll(() => steady(world.read("n.md")))
      .toBe(START.replace("## Mine", `${entries.join("").replaceAll("\n", "\r\n")}## Mine`));
  const badge = async (tabId: number) =>
    world.control.evaluate((id) => chrome.action.getBadgeText({ tabId: id }), tabId);

  test("the shortcut takes the link, the icon shows it, and Undo restores the bytes", async () => {
    const page = await world.openTab("/strict");
    const { id } = await world.tabOf(page);
    await pressShortcut(world, page, "capture");
    await expect.poll(() => toastText(world, page)).toBe("Filed in n.md › Web");
    await expectEntries(entry("Strict", "/strict"));
    await expect.poll(() => badge(id)).toBe("✓");
    await clickToast(world, page, "Undo");
    await expect.poll(() => toastText(world, page)).toBe("Capture undone");
    expect(world.read("n.md")).toBe(START);
    await expect.poll(() => badge(id)).toBe("");
  });

  test("the shortcut takes a selection, also in a frame of another origin", async () => {
    world.site.pages["/framed"] = html(
      "Outer",
      `<iframe src="${world.site.url("/whales", "inner.localhost")}"></iframe>`,
    );
    const page = await world.openTab("/framed");
    await select(await page.waitForFrame((frame) => frame.url().includes("inner")), "#last");
    await pressShortcut(world, page, "capture");
    await expectEntries(entry("Outer", "/framed", "> Grey whales suck up the sea floor."));
  });

  test("a second capture of an address asks first", async () => {
    world.write("old.md", `## Years ago\n\n- ${world.site.url("/whales?old")}\n`);
    const page = await world.openTab("/whales?old&utm_medium=y");
    await pressShortcut(world, page, "capture");
    await expect.poll(() => toastText(world, page)).toBe("Already in old.md › Years ago");
    expect(world.read("n.md")).toBe(START);
    await clickToast(world, page, "Capture again");
    await expectEntries(entry("Whales", "/whales?old"));
  });

  test("Undo asks before it deletes the user's edit", async () => {
    const page = await world.openTab("/whales?edit");
    await pressShortcut(world, page, "capture");
    await expect.poll(() => toastText(world, page)).toContain("Filed");
    world.write("n.md", world.read("n.md").replace("[Whales]", "[My whales]"));
    await clickToast(world, page, "Undo");
    await expect.poll(() => toastText(world, page)).toContain("You have edited");
    expect(world.read("n.md")).toContain("My whales");
    await clickToast(world, page, "Delete anyway");
    await expect.poll(() => world.read("n.md")).toBe(START);
  });

  test("Refile moves the entry", async () => {
    world.write("far.org", "* Later\n");
    const page = await world.openTab("/whales?refile");
    await pressShortcut(world, page, "capture");
    await expect.poll(() => toastText(world, page)).toContain("Filed");
    await clickToast(world, page, "Move");
    const opened = await world.control.waitForFunction(
      async () =>
        (await chrome.tabs.query({})).find(({ url }) => url?.includes("refile.html"))?.url,
      { polling: 50 },
    );
    // Firefox's driver cannot see into that window, so the same page is opened in a tab.
    const path = String(await opened.jsonValue()).replace(/^.*\/(?=refile)/, "");
    await world.closeTabs();
    const dialog = await visitOwnPage(await world.browser.newPage(), family, path);
    await fill(dialog, "Destination", "later");
    await expect.poll(() => textsOf(dialog, "[role=option]")).toEqual(["far.org › Later"]);
    await dialog.keyboard.press("Enter");
    await dialog.keyboard.press("Enter").catch(() => undefined);
    await expect.poll(() => world.read("n.md")).toBe(START);
    expect(world.read("far.org")).toContain(
      `* Later\n** [[${world.site.url("/whales?refile")}][Whales]]\n`,
    );
  });

  test("the menu takes a link and an image", async () => {
    const page = await world.openTab("/things");
    await chooseFromMenu(world, page, "a", { id: "link", label: "Capture this link" });
    const link = entry("Far \\[away\\]", "/far");
    await expectEntries(link);
    await chooseFromMenu(world, page, "img", { id: "image", label: "Capture image" });
    await expectEntries(
      link,
      entry("Things", "/things", `![A dot](${world.site.url("/dot.svg")})`),
    );
  });

  test("the menu takes a selection, with a link back to it", async () => {
    const page = await world.openTab("/whales");
    await select(page, "#lead");
    await chooseFromMenu(world, page, "#lead", { id: "selection", label: "Capture selection" });
    await expect
      .poll(() => world.read("n.md"))
      .toContain(`\r\n> ${PROSE}\r\n\r\n[Go to passage](${world.site.url("/whales#:~:text=")}`);
  });

  const ARTICLE = `${PROSE}\n\n#### Lunging\n\nA blue whale **lunges** at a swarm. ${PROSE}\n\nGrey whales suck up the sea floor.`;

  test("the menu takes the page's link, its article and the whole page", async () => {
    const choose = async (id: string, label: string) =>
      chooseFromMenu(world, await world.openTab(`/whales?${id}`), "#lead", { id, label });
    await choose("page-link", "Capture link to page");
    await expectEntries(entry("Whales", "/whales?page-link"));
    await choose("article", "Capture article");
    await expectEntries(
      entry("Whales", "/whales?page-link"),
      entry("Whales", "/whales?article", ARTICLE),
    );
    await choose("page", "Capture whole page");
    await expect.poll(() => world.read("n.md")).toContain("[Home menu]");
  });

  test("the menu takes all tabs in their order, each address once", async () => {
    await world.openTab("/things?all");
    await world.openTab("/things?all#again");
    const page = await world.openTab("/whales?all");
    await chooseFromMenu(world, page, "#lead", {
      id: "all-tabs",
      label: "Capture all tabs of this window",
    });
    await expect
      .poll(() => toastText(world, page))
      .toBe("Filed: 2 links n.md › Web. Already in your notes: 1.");
    await expectEntries(entry("Things", "/things?all"), entry("Whales", "/whales?all"));
    await clickToast(world, page, "Undo");
    await expect.poll(() => world.read("n.md")).toBe(START);
  });

  test("on a single-page app it takes what is on screen now", async () => {
    const page = await world.openTab("/app");
    await page.evaluate(() => {
      history.pushState(null, "", "/app/second");
      document.title = document.querySelector("h1")!.textContent = "Second view";
      document.querySelector("#last")!.textContent = "Drawn later.";
    });
    await chooseFromMenu(world, page, "#lead", { id: "article", label: "Capture article" });
    await expectEntries(
      entry("Second view", "/app/second", ARTICLE.replace(/Grey.*/, "Drawn later.")),
    );
  });

  test.each(["own page", "PDF"])("the browser's %s is captured as a link", async (which) => {
    const own = family === "firefox" ? "about:license" : "chrome://version/";
    const asked = which === "PDF" ? world.site.url("/paper.pdf") : own;
    // Firefox's driver never reports that such a page has loaded.
    (await world.browser.newPage()).goto(asked).catch(() => undefined);
    const shown = await world.control.waitForFunction(
      async (end) =>
        (await chrome.tabs.query({ status: "complete" })).find((tab) => tab.url?.endsWith(end)),
      { polling: 50 },
      // Edge and Brave put their own names in place of "chrome".
      asked.replace(/^chrome/, ""),
    );
    const { id: target, url } = (await shown.jsonValue())!;
    const { id } = await world.send("capture", { kind: "article", tabId: target });
    const summary = async () => (await world.send("summaries", { ids: [id] }))[0];
    await expect.poll(summary).toMatchObject({
      kind: "link",
      url,
      state: "filed",
      warning: expect.stringContaining("Only the link"),
    });
    expect(world.read("n.md")).toContain(url);
  });

  test("a content script can neither read the library nor reach the companion", async () => {
    const { id } = await world.tabOf(await world.openTab("/whales"));
    const seen = await world.control.evaluate(async (tabId) => {
      const [{ result }] = await chrome.scripting.executeScript({
        target: { tabId },
        func: async () => {
          const send = (name: string, args: object) => chrome.runtime.sendMessage({ name, args });
          return JSON.stringify({
            answers: await Promise.all([
              send("latest", { count: 1 }),
              send("destinations", { inNotes: true }),
              send("capture", { kind: "link", url: "https://a.org/" }),
              send("toastAction", { token: "guess", action: "delete" }),
            ]),
            // Firefox shows content scripts the function, and refuses the call.
            greeting: await Promise.resolve()
              .then(() =>
                chrome.runtime.sendNativeMessage("baleen.companion", {
                  call: 1,
                  op: "hello",
                  args: {},
                }),
              )
              .catch(() => "refused"),
            databases: await indexedDB.databases(),
            session: await chrome.storage.session?.get(null).catch(() => undefined),
          });
        },
      });
      return result!;
    }, id);
    const refused = { error: expect.stringContaining("Only Baleen's own pages") };
    expect(JSON.parse(seen)).toEqual({
      answers: [refused, refused, refused, { error: expect.stringContaining("out of date") }],
      greeting: "refused",
      databases: [],
    });
  });
});
