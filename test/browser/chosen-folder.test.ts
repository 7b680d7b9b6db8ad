import fs from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { breakCompanion, dropFolder, grantFolder, removeCompanion } from "./harness/chosen-folder";
import { click, textOf } from "./harness/forms";
import { captureLink, expectAccessible, linksIn, ownWorld, stateOf } from "./harness/journeys";
import { openLibrary, searchFor } from "./harness/library";
import { article, PROSE } from "./harness/site";
import { chooseFromMenu } from "./harness/ways-in";

const SEA = "# Sea\n\n## Articles\n\n## Older\n\nNarwhals have one long tooth.\n";
const pages = { "/whales": article("Whales"), "/krill": article("Krill") };

test("with no companion: choose, file, restart, file with no tab open, undo, and search", async () => {
  const world = await ownWorld({ connected: false, pages });
  world.write("sea.md", SEA);
  world.write("old/ice.org", "* Ice\n");
  await world.restart(() => grantFolder(world.profile, world.notes));
  await captureLink(world, "early");

  const welcome = await world.openOwn("welcome.html");
  await expect
    .poll(() => textOf(welcome, "section:first-of-type button"))
    .toMatch(/^Choose your notes folder/);
  await expectAccessible(world, welcome);
  await dropFolder(welcome, join(world.notes, "sea.md"));
  await expect.poll(() => textOf(welcome, ".folder-card .problem")).toContain("That is a file.");
  await dropFolder(welcome, world.notes);
  await expect.poll(() => textOf(welcome, ".notice.good")).toContain("“my notes”");
  await expect.poll(() => textOf(welcome, ".found")).toMatch(/ and 1 in Org\. .* inbox\.md there/);
  await expect.poll(() => linksIn(world.read("inbox.md"))).toEqual(["early"]);
  await expectAccessible(world, welcome);

  await world.send("saveRules", {
    rules: [{ type: "default", file: "sea.md", heading: "Articles" }],
  });
  await chooseFromMenu(world, await world.openTab("/whales"), "#lead", {
    id: "article",
    label: "Capture article",
  });
  await expect
    .poll(() => world.read("sea.md"))
    .toMatch(/## Articles\n\n### \[Whales\][^]*## Older/);
  const withWhales = world.read("sea.md");
  expect(withWhales).toContain(PROSE);

  await world.restart();
  const tab = await world.tabOf(await world.openTab("/krill"));
  const worker = await world.worker();
  await world.control.close();
  const urls = await worker.evaluate(async () =>
    (await chrome.tabs.query({})).map(({ url }) => url),
  );
  expect(urls.join()).not.toContain("chrome-extension:");
  const menuClick = JSON.stringify([{ menuItemId: "article", frameId: 0, pageUrl: tab.url }, tab]);
  await worker.evaluate(`chrome.contextMenus.onClicked.dispatch(...${menuClick})`);
  await expect.poll(() => world.read("sea.md")).toContain("### [Krill]");

  const popup = await world.openOwn("popup.html");
  await click(popup, "Undo “Krill”");
  await click(popup, "Remove");
  await expect.poll(() => world.read("sea.md")).toBe(withWhales);

  const library = await openLibrary(world);
  await expect.poll(() => searchFor(library, "narwhals")).toEqual(["Sea"]);
});

test("the popup of someone who has captured nothing files the article in one click", async () => {
  const world = await ownWorld({ chosen: true, pages });
  await world.openTab("/whales");
  await (await world.worker()).evaluate(() => chrome.action.openPopup());
  const target = await world.browser.waitForTarget((each) => each.url().endsWith("/popup.html"));
  const popup = await target.asPage();
  await click(popup, "Save this page’s article");
  await expect.poll(() => world.read("inbox.md")).toContain(PROSE);
  await expect.poll(() => textOf(popup, ".latest")).not.toContain("Save this page’s article");
});

test("the settings change the folder, and a backup goes there without the handle", async () => {
  const world = await ownWorld({ chosen: true });
  const other = join(world.folder, "vault");
  fs.mkdirSync(other);
  const before = await captureLink(world, "before");
  await world.restart(() => grantFolder(world.profile, other));

  const settings = await world.openOwn("options.html#folder");
  await expect.poll(() => textOf(settings, ".found")).toContain("It holds one Markdown note.");
  await expectAccessible(world, settings);
  await dropFolder(settings, other);
  await expect.poll(() => textOf(settings, ".notice.good")).toContain("“vault”");
  await expect.poll(() => textOf(settings, ".found")).toContain("It holds no notes yet.");
  expect(await stateOf(world, await captureLink(world, "after"))).toBe("filed");
  expect(linksIn(fs.readFileSync(join(other, "inbox.md"), "utf8"))).toEqual(["after"]);
  expect(linksIn(world.read("inbox.md"))).toEqual(["before"]);
  await expect(world.send("undo", { id: before, force: false })).rejects.toThrow("used “my notes”");
  expect(await stateOf(world, before)).toBe("filed");

  await world.send("backUpNow", {});
  const { last } = (await world.send("dailyBackup", {}))!;
  const backup = gunzipSync(fs.readFileSync(join(world.folder, last!.path))).toString();
  expect(backup).toContain("example.org/after");
  expect(backup).not.toMatch(/chosenFolder|pickedFolder|formerFolder/);

  await dropFolder(settings, world.notes);
  await expect.poll(() => textOf(settings, ".notice.good")).toContain("“my notes”");
  expect(await world.send("undo", { id: before, force: false })).toBe("undone");
  expect(linksIn(world.read("inbox.md"))).toEqual([]);
});

test("no capture tries for the companion, and what needs it says so", async () => {
  const world = await ownWorld({ chosen: true });
  await world.send("saveRules", { rules: [{ type: "current", heading: "Tasks" }] });
  // A companion that fails as it starts, and counts its starts.
  const starts = join(world.folder, "starts");
  await world.restart(() => {
    world.connect();
    breakCompanion(world.profile, starts);
  });
  await expect.poll(() => fs.existsSync(starts)).toBe(true);
  await world.send("connection", {});
  const before = fs.readFileSync(starts, "utf8");

  for (const word of ["one", "two"]) {
    await world.stopWorker();
    const url = `https://example.org/${word}`;
    await world.send("capture", { kind: "link", url, id: crypto.randomUUID() });
    await expect.poll(() => world.read("inbox.md")).toContain(url);
  }
  const rules = [{ type: "current" as const, heading: "Tasks" }];
  expect(await world.send("situation", { rules })).toMatchObject({
    problem: expect.stringContaining("Emacs rules need the companion"),
  });
  const NEEDS = "This needs Baleen’s companion";
  await expect(world.send("openInEditor", { file: "inbox.md" })).rejects.toThrow(NEEDS);
  expect(fs.readFileSync(starts, "utf8")).toBe(before);

  removeCompanion(world.profile);
  await expect(world.send("dictDatabases", { host: "localhost", port: 2628 })).rejects.toThrow(
    NEEDS,
  );
});

test("a browser that lacks the API leads with the companion", async () => {
  const adjust = (options) => ({
    ...options,
    args: [...options.args, "--disable-blink-features=FileSystemAccessLocal"],
  });
  const world = await ownWorld({ connected: false, adjust });
  const welcome = await world.openOwn("welcome.html");
  await expect.poll(() => textOf(welcome, ".folder-card > .row pre")).toContain("baleen connect");
  expect(await textOf(welcome)).not.toContain("Choose your notes folder");
  await expectAccessible(world, welcome);
});
