import type { Page } from "puppeteer-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { accessibilityFaults } from "./harness/appearance";
import { click, textOf, textsOf } from "./harness/forms";
import { FAMILIES, startWorld, type World } from "./harness/world";

const three = (line: string) => [1, 2, 3].map((page) => line.replace("@", `${page}`)).join("");
const TO = { file: "sea.org", heading: "Whales" };

describe.each(FAMILIES)("rules that learn in %s", (family) => {
  let world: World;
  beforeAll(async () => void (world = await startWorld(family)));
  afterAll(() => world.close());

  const rules = async () => (await world.send("rules", {})).rules;
  const offers = (page: Page) => expect.poll(() => textsOf(page, ".rule-offer [role=status]"));

  async function captured(...urls: string[]) {
    const ids = [];
    for (const url of urls) {
      ids.push((await world.send("capture", { kind: "link", url, title: url.slice(8) })).id);
    }
    await world.send("retry", {});
    return ids;
  }
  const capturedThrice = (site: string) =>
    captured(...three(`https://${site}/@ `).trim().split(" "));

  test("a newcomer's notes give rules, which then sort the inbox after a preview", async () => {
    world.write("emacs.org", `* Reddit\n${three("** [[https://www.reddit.com/@][A thread]]\n")}`);
    world.write("food.md", `## Soups\n\n${three("- [A soup](https://soup.example/@)\n")}`);
    world.write("odd.md", three("https://odd.example/@\n"));
    for (const page of [1, 2, 3]) {
      world.write(`Clips/${page}.md`, `---\nsource: https://blog.example/${page}\n---\n`);
    }
    const inInbox = ["soup.example/a", "reddit.com/b", "reddit.com/gone", "other.example/"];
    await captured(...inInbox.map((page) => `https://${page}`));
    world.write(
      "inbox.md",
      world.read("inbox.md").replace(/## \[reddit.com\/gone.*\n.*\n.*\n/, ""),
    );

    const page = await world.openOwn("options.html#suggestions");
    await click(page, "Suggest rules from my notes");
    await click(page, "Never suggest this for odd.example");
    await expect
      .poll(() => textsOf(page, ".route"))
      .toEqual([
        "blog.example → Clips/*.md",
        "reddit.com → emacs.org › Reddit",
        "soup.example → food.md › Soups",
      ]);
    expect(await rules()).toEqual([]);
    await click(page, "Add 3 rules");
    await expect.poll(() => textOf(page, ".outcome")).toContain("Added 3 rules.");
    await captured("https://soup.example/new", "https://blog.example/new");
    expect(world.read("food.md")).toContain("/3)\n- [soup.example/new]");
    expect(world.read("Clips/blog.example new.md")).toMatch(/^---\n/);
    await click(page, "Suggest rules from my notes");
    await expect.poll(() => textOf(page, ".outcome")).toContain("No rule to suggest.");

    await click(page, "Apply rules to the inbox…");
    await click(page, "reddit.com/b");
    expect(await textsOf(page, ".move-group label")).toEqual(inInbox.slice(0, 2));
    expect(world.read("food.md")).not.toContain("soup.example/a");
    await click(page, "Move 1 capture");
    await expect.poll(() => textOf(page, ".outcome")).toContain("Moved 1 capture.");
    expect(world.read("food.md")).toContain("-->\n- [soup.example/a]");
    expect(world.read("inbox.md").match(/(?<=^## \[)[^\]]+/gm)).toEqual([inInbox[1], inInbox[3]]);
  });

  test("the third refile to one place offers the rule in the refile window", async () => {
    const [last, ...earlier] = await capturedThrice("sea.example");
    for (const id of earlier) await world.send("refile", { id, to: TO });
    expect(await world.send("suggestFromRefiles", {})).toEqual([]);
    const page = await world.openOwn(`refile.html#${last}`);
    await page.type("input", "sea.org > Whales");
    await click(page, "Move");
    await offers(page).toEqual([
      "You have moved 3 captures from sea.example to sea.org › Whales. " +
        "Always send this site there?",
    ]);
    expect(await accessibilityFaults(page)).toEqual([]);
    await page.evaluate("window.close = () => (window.isClosed = true); 0");
    await click(page, "Add the rule");
    await page.waitForFunction("window.isClosed");
    expect(await rules()).toContainEqual({ type: "site", match: "sea.example", ...TO });
    await world.send("saveRules", { rules: [] });
    expect(await world.send("suggestFromRefiles", {})).toEqual([]);
  });

  test("the popup and the settings offer it too, and a no is remembered", async () => {
    for (const id of await capturedThrice("ice.example"))
      await world.send("refile", { id, to: TO });
    const popup = await world.openOwn("popup.html");
    await offers(popup).toEqual([expect.stringContaining("from ice.example")]);
    await click(popup, "No, do not ask again");
    await offers(popup).toEqual([]);

    const page = await world.openOwn("options.html#suggestions");
    await expect.poll(() => textOf(page, "main")).toContain("Nothing to offer now.");
    await click(page, "Offer them again");
    await offers(page).toEqual([expect.stringContaining("from ice.example")]);
    expect(await rules()).toEqual([]);
  });
});
