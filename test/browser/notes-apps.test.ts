import fs from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { parse } from "yaml";
import { notesFolder } from "../companion/files/notes-folder";
import { jsonLines, runBaleen } from "../companion/run-baleen";
import { blocksOf } from "../lib/core/notes/logseq-parser";
import { DENOTE, fillFolder, GRAPH, VAULT } from "./harness/apps";
import { grantFolder } from "./harness/chosen-folder";
import { click, control, fill, textOf, textsOf, valueOf } from "./harness/forms";
import { expectAccessible, ownWorld } from "./harness/journeys";
import { html, PROSE } from "./harness/site";
import { chooseFromMenu, select } from "./harness/ways-in";
import { FAMILIES, startWorld, type World } from "./harness/world";

const page = (title: string) =>
  html(
    title,
    `<meta name="author" content="Example Press"><article><h1>${title}</h1><p id="lead">${PROSE}</p>` +
      `<h2>Feeding</h2><p id="last">They sieve {{krill}} from the sea.</p>` +
      `<p><img src="/whale.png" alt="A whale" width=300 height=200></p></article>`,
  );
const pages = {
  "/whales": page("Whales: a guide"),
  "/krill": page("Krill"),
  "/whale.png": {
    body: fs.readFileSync("public/icons/baleen-128.png"),
    headers: { "Content-Type": "image/png" },
  },
};
const today = () => new Date().toISOString().slice(0, 10);
const ARTICLE = { id: "article", label: "Capture article" };

async function filed(world: World, request) {
  const { id } = await world.send("capture", request);
  const summary = async () => (await world.send("summaries", { ids: [id] }))[0];
  await expect.poll(summary).toMatchObject({ state: "filed" });
  return summary();
}

async function openPopup(world: World) {
  await (await world.worker()).evaluate(() => chrome.action.openPopup());
  return (await world.browser.waitForTarget((each) => each.url().endsWith("/popup.html"))).asPage();
}

test("a new user drops their vault on the welcome page, and writes no rule", async () => {
  const world = await ownWorld({ connected: false, pages });
  fillFolder(world.write, VAULT);
  await world.restart(() => grantFolder(world.profile, world.notes));
  const early = await world.tabOf(await world.openTab("/krill"));
  await world.send("capture", { kind: "article", tabId: early.id });
  await world.send("capture", { kind: "note", note: "Before the folder" });

  const welcome = await world.choose();
  await expect
    .poll(() => textOf(welcome, ".found"))
    .toBe(
      "This is the Obsidian vault “my notes”, and Baleen follows its settings. It holds 5 Markdown " +
        "notes. Each article gets its own note in Sources/Web/, and links go to Inbox.md.",
    );
  await expect.poll(() => world.read("Sources/Web/Krill.md")).toContain(PROSE);

  await world.send("saveImagesSetting", { on: true });
  await world.openTab("/whales");
  const popup = await openPopup(world);
  await popup.locator(".segments label ::-p-text(Article)").click();
  await expect.poll(() => valueOf(popup, "Destination")).toBe("Sources/Web/Whales a guide.md");
  await fill(popup, "Tags", "deep sea, 2024");
  await click(popup, "Save");
  await expect.poll(() => world.read("Sources/Web/Whales a guide.md")).toContain(PROSE);
  const note = world.read("Sources/Web/Whales a guide.md");
  expect(parse(note.split("---\n")[1])).toMatchObject({
    title: "Whales: a guide",
    author: ["Example Press"],
    tags: ["deep-sea", "_2024"],
  });
  const [image] = fs.readdirSync(join(world.notes, "Files"));
  expect(note).toContain(`![[${image}|A whale]]`);

  await filed(world, { kind: "link", url: "https://example.org/inside" });
  expect(world.read("Inbox.md")).toContain("https://example.org/inside");
  const day = await filed(world, { kind: "note", note: "Saw a whale" });
  expect(day.destination).toEqual({
    file: `Journal/${today().slice(0, 4)}/${today()}.md`,
    heading: "",
  });
  expect(world.read(day.destination.file).replace(/\*\*.*\*\* - | <!--.*/g, "")).toBe(
    `---\ntags: [day]\n---\n# ${today()}\n\n## Log\n\n- Before the folder\n- Saw a whale\n`,
  );
  for (const file of Object.keys(VAULT).filter((name) => name !== "Inbox.md")) {
    expect(world.read(file)).toBe(VAULT[file]);
  }

  const worker = await world.worker();
  await worker.evaluate(() => {
    // Neither app is installed, so the address is caught on its way to the desktop.
    chrome.tabs.update = async (_, { url }, done) => {
      self.opened = url;
      done?.();
    };
  });
  await world.send("openInEditor", { id: day.id, file: day.destination.file });
  expect(day.canOpen).toBe(true);
  expect(await worker.evaluate("self.opened")).toBe(
    `obsidian://open?vault=my%20notes&file=${encodeURIComponent(day.destination.file)}`,
  );
});

test("the popup takes a folder, and Enter takes no note that matches by chance", async () => {
  const world = await ownWorld({ pages });
  fillFolder(world.write, VAULT);
  await world.openTab("/whales");
  const popup = await openPopup(world);
  const offered = async (typed: string) => {
    await fill(popup, "Destination", typed);
    return textsOf(popup, "[role=option]");
  };
  const marked = () => textOf(popup, "[role=option][aria-selected=true]");

  await expect.poll(() => offered("sky")).toContain("Projects/Reading.md › Sky");
  expect(await marked()).toBe("Projects/Reading.md › Sky");
  expect(await offered("Recipes")).toEqual([
    "Projects/Recipes for disaster.md",
    "Recipes/New folder",
    "Recipes.mdNew note",
  ]);
  await popup.keyboard.press("Enter");
  expect([await marked(), await valueOf(popup, "Destination")]).toEqual(["", "Recipes"]);
  await offered("ding.md");
  expect(await marked()).toBe("ding.mdNew note");
  await offered("Recipes");
  await popup.locator("[role=option] ::-p-text(New folder)").click();
  await click(popup, "Always send this site here");
  await expect
    .poll(async () => (await world.send("rules", {})).rules)
    .toMatchObject([{ type: "site", file: "Recipes/" }]);
  await click(popup, "Save");
  await expect
    .poll(() => world.read("Recipes/Whales a guide.md"))
    .toMatch(/^---\ntitle: "Whales: a/);
});

test("the rule editor completes places, previews an open page, and keeps Org out of sight", async () => {
  const world = await ownWorld({ pages });
  fillFolder(world.write, VAULT);
  await world.openTab("/whales", "news.localhost");
  const editor = await world.openOwn("options.html#rules");
  await click(editor, "Add rule");
  await fill(editor, "Site, with its subdomains", "news.localhost");
  await fill(editor, "Folder or note", "read");
  await editor.locator("[role=option] ::-p-text(ing.md)").click();
  await click(editor, "Heading");
  await editor.locator("[role=option] ::-p-text(Sky)").click();
  await click(editor, "Preview on “Whales: a guide”");
  await expect
    .poll(() => textOf(editor, ".page-preview"))
    .toMatch(/Reading\.md › Sky:[^]*### \[Whales/);
  await fill(editor, "Folder or note", "News/");
  await expect
    .poll(() => textOf(editor, ".page-preview"))
    .toMatch(/News\/Whales a guide\.md:[^]*title:/);
  expect(await textOf(editor, ".page-preview")).toContain(PROSE);
  await click(editor, "Tags, TODO, template, more");
  await expectAccessible(world, editor);

  const always = "Always show the options for Org and Emacs";
  const shown = async () => (await textOf(editor, "main")).replace(always, "");
  expect(await shown()).not.toMatch(/emacs|org-|orca|denote/i);
  await (await control(editor, always)).click();
  await expect.poll(shown).toMatch(/Emacs buffer[^]*org-protocol[^]*Denote/);
  expect(fs.existsSync(join(world.notes, "News"))).toBe(false);
});

describe.each(FAMILIES)("through the companion in %s", (family) => {
  async function worldWith(files: Record<string, string>) {
    const world = await startWorld(family, { pages });
    onTestFinished(() => world.close());
    fillFolder(world.write, files);
    return world;
  }

  test("a graph gets pages of blocks, its journal and its assets", async () => {
    const world = await worldWith(GRAPH);
    await world.send("saveImagesSetting", { on: true });
    const tab = await world.openTab("/whales");
    await chooseFromMenu(world, tab, "#lead", ARTICLE);
    const file = "pages/Whales a guide.md";
    await expect
      .poll(() => world.read(file))
      .toMatch(/^original-title:: Whales: a guide\nsource:: /);
    await select(tab, "#last");
    await chooseFromMenu(world, tab, "#last", { id: "selection", label: "Capture selection" });
    await expect.poll(() => world.read(file)).toContain("Go to passage");
    expect(blocksOf(world.read(file)).slice(1, 3)).toEqual([
      "# Feeding",
      ". They sieve {\u200b{krill}} from the sea.",
    ]);
    expect(world.read(file)).toMatch(
      /\t- !\[A whale\]\(\.\.\/assets\/\w+\.png\)\n(- ## Highlights\n\t)?- > /,
    );

    await filed(world, { kind: "note", note: "TODO Count whales" });
    const journal = world.read(`journals/${today().replaceAll("-", "_")}.md`);
    expect(blocksOf(journal)).toEqual(["(LATER) - Count whales"]);
    await filed(world, { kind: "link", url: "https://example.org/a", title: "A" });
    expect(blocksOf(world.read("pages/Inbox.md"))).toEqual(["A"]);
  });

  test("someone who has a journal file or a rule already keeps what they have", async () => {
    const world = await worldWith({ ...VAULT, "journal.md": "" });
    await world.send("saveRules", { rules: [{ type: "site", match: "a.example", file: "a.md" }] });
    const tabId = (await world.tabOf(await world.openTab("/whales"))).id;
    expect((await filed(world, { kind: "article", tabId })).destination.file).toBe("Inbox.md");
    expect((await filed(world, { kind: "note", note: "A" })).destination.file).toBe("journal.md");
  });
});

test("baleen clip gives each Denote note an id of its own, and follows a vault", async () => {
  const stamp = (ahead: number) =>
    new Date(Date.now() + ahead * 1000).toISOString().slice(0, 19).replace(/[-:]/g, "");
  const taken = Array.from({ length: 120 }, (_, ahead) => `old/${stamp(ahead)}--a.org`);
  const { notes, read, list } = notesFolder({
    ...VAULT,
    ...DENOTE,
    "pages/Sea.md": GRAPH["pages/Sea.md"],
    ...Object.fromEntries(taken.map((file) => [file, ""])),
  });
  const rules = [
    { type: "site", match: "d.example", template: "denote", tags: ["Deep sea", "art"] },
    { type: "site", match: "j.example", journal: true, heading: "Log" },
    { type: "site", match: "b.example", file: "pages/Sea.md", heading: "Reading" },
  ];
  const urls = ["d.example/1", "d.example/2", "j.example/", "b.example/", "other.example/"];
  const inputs = notesFolder({
    "p.html": page("Krill"),
    rules: JSON.stringify({ rules }),
    batch: JSON.stringify(urls.map((url) => ({ file: "p.html", url: `https://${url}` }))),
  });
  const args = ["clip", "--json", "--notes", notes.folder, "--rules", "rules", "--batch", "batch"];
  const run = await runBaleen(inputs.notes.folder, args, { TZ: "UTC" });
  const [first, second, journal, block, other] = jsonLines(run.stdout);
  expect(run.stderr).toContain('the Obsidian vault "notes"');
  expect(first.file).toMatch(/^\d{8}T\d{6}--krill__art_deepsea\.org$/);
  expect(read(second.file)).toContain(`:art:deepsea:\n#+identifier: ${second.file.slice(0, 15)}\n`);
  const ids = list().flatMap((file) => /\d{8}T\d{6}/.exec(file) ?? []);
  expect(new Set(ids).size).toBe(ids.length);
  expect(read(journal.file)).toContain(`## Log\n\n${journal.entry}`);
  expect(read("pages/Sea.md")).toContain(`tide table\n${block.entry}- ## Other`);
  expect(other.file).toBe("Inbox.md");
});
