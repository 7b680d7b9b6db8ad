import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { downloadOf } from "./harness/downloads";
import { click, fill, textOf, textsOf } from "./harness/forms";
import { toastText } from "./harness/shadow";
import { article } from "./harness/site";
import { pressShortcut } from "./harness/ways-in";
import { FAMILIES, startWorld, steady, type World } from "./harness/world";

const DRAWER = ":PROPERTIES:\n:ID:       ID\n:CAPTURED: [NOW]\n:END:\n";

describe.each(FAMILIES)("a newcomer in %s", (family) => {
  let world: World;
  beforeAll(async () => {
    world = await startWorld(family, { connected: false, pages: { "/a": article("Whales") } });
  });
  afterAll(() => world.close());

  test("captures with no companion, exports, restarts, connects, and each arrives once", async () => {
    const welcome = await world.openOwn("welcome.html");
    await world.send("saveOrgOptions", { on: true });
    await click(welcome, "Org");
    await expect.poll(async () => (await world.send("rules", {})).inbox).toBe("inbox.org");
    await fill(welcome, "Paste any address", "example.org/first\n");
    await expect.poll(() => textOf(welcome, ".capture-row")).toContain("inbox.orgSaved");
    await expect.poll(() => textOf(welcome)).toMatch(/npm install -g \S+\.tgz[^]*baleen connect/);

    await world.send("saveRules", {
      rules: [{ type: "default", file: "inbox.org", heading: "Sea > Big" }],
    });
    const page = await world.openTab("/a");
    await pressShortcut(world, page, "capture");
    await expect.poll(() => toastText(world, page)).toMatch(/^Saved for inbox.org › Sea › Big/);
    await expect.poll(() => world.control.evaluate(() => chrome.action.getBadgeText({}))).toBe("2");

    const captures = await world.openOwn("library.html?view=captures");
    await expect
      .poll(() => textsOf(captures, ".twigs :is(h3, a)"))
      .toEqual(["https://example.org/first", "Sea", "Big", "Whales"]);
    const org = await downloadOf(captures, () => click(captures, "Download"));
    expect(steady(org.text)).toMatch(/^\* \[\[https:\/\/example.org\/first\]/);
    expect(steady(org.text)).toContain(
      `* Sea\n** Big\n*** [[${world.site.url("/a")}][Whales]]\n${DRAWER}`,
    );
    await click(captures, "Markdown");
    const markdown = await downloadOf(captures, () => click(captures, "Download"));
    expect(markdown.name).toBe("inbox.md");
    expect(markdown.text).toContain(
      `\n## Sea\n\n### Big\n\n#### [Whales](${world.site.url("/a")})\n`,
    );
    await click(captures, "Copy");
    await expect.poll(() => textOf(captures, ".file-outline")).toContain("Copied");

    await world.restart();
    world.connect();
    const folder = await world.openOwn("options.html#folder");
    await expect.poll(() => textOf(folder, "[role=status]")).toBe(`Connected to ${world.notes}`);
    await expect.poll(() => world.read("inbox.org")).toBe(org.text);
    await expect.poll(() => world.control.evaluate(() => chrome.action.getBadgeText({}))).toBe("");
  });
});
