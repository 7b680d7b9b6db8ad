import fs from "node:fs";
import { join } from "node:path";
import type { Page } from "puppeteer-core";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { downloadOf } from "./harness/downloads";
import { click, control, fill, textOf, textsOf } from "./harness/forms";
import { FAMILIES, startWorld, steady, type World } from "./harness/world";

const EXAMPLE = fs.readFileSync("examples/rules.json", "utf8");
const { rules: RULES } = JSON.parse(EXAMPLE);

describe.each(FAMILIES)("the rules page in %s", (family) => {
  let world: World;
  let page: Page;
  beforeAll(async () => void (world = await startWorld(family)));
  afterAll(() => world.close());
  beforeEach(async () => {
    await world.closeTabs();
    await world.send("saveRules", { rules: RULES });
    page = await world.openOwn("options.html");
  });
  const stored = async () => (await world.send("rules", {})).rules;

  async function importFile(content: string | Buffer) {
    const path = join(world.folder, `${crypto.randomUUID()}.json`);
    fs.writeFileSync(path, content);
    await (await page.waitForSelector("input[type=file]"))!.uploadFile(path);
  }

  test("the tester shows the winner and why the earlier rules lost", async () => {
    await click(page, "On", 1);
    await fill(page, "Try your rules on a page", "www.reddit.com/r/emacs");
    await expect
      .poll(() => textsOf(page, ".verdicts li"))
      .toEqual([
        "Rule 1: no Org or Markdown file is being worked on in Emacs.",
        "Rule 2 is switched off.",
        "Rule 3: the host www.reddit.com is not stackexchange.com or a subdomain of it.",
        "Rule 4 wins: ent.org › Articles",
      ]);
    await expect.poll(async () => (await stored())[1].enabled).toBe(false);
  });

  test("a new rule with tags, TODO, a preset and newest first files as it says", async () => {
    await click(page, "Add rule");
    await fill(page, "Site, with its subdomains", "a.org", 1);
    await fill(page, "Folder or note", "{{ site }}.md", 2);
    await fill(page, "Heading", "Read", 3);
    await click(page, "Tags, TODO, template, more", 3);
    await fill(page, "Tags", "x y");
    await fill(page, "TODO state", "TODO");
    await click(page, "Newest first");
    await (await control(page, "Template")).select("list");
    await click(page, "Move rule 4 up");
    await expect
      .poll(async () => (await stored())[2])
      .toMatchObject({ match: "a.org", template: "list" });
    for (const title of ["One", "Two"]) {
      await world.send("capture", { kind: "link", url: `https://a.org/${title}`, title });
    }
    const item = (title: string) =>
      `- [ ] [${title}](https://a.org/${title}) #x #y <!-- baleen:ID -->\n`;
    await expect
      .poll(() => steady(world.read("a.org.md")))
      .toBe(`## Read\n\n${item("Two")}${item("One")}`);
  });

  test("a broken pattern or template is refused where it is typed", async () => {
    const pattern = await control(page, "Regular expression");
    await pattern.focus();
    await page.keyboard.press("End");
    await page.keyboard.type("(r");
    await expect
      .poll(() => textOf(page, ".match .problem"))
      .toContain('Character 24, at "(r": missing closing )');
    expect(await textOf(page, "[role=status]")).toContain("Not saved");
    expect(await stored()).toEqual(RULES);
    await page.keyboard.type(")");

    await click(page, "Tags, TODO, template, more", 1);
    await (await control(page, "Template")).select("own");
    await fill(page, "Liquid template", "* {{ link }}\n{{ autor }}");
    await expect
      .poll(() => textOf(page, ".problem"))
      .toBe('Line 2, column 4: there is no variable "autor".');
    await fill(page, "Liquid template", "* {{ link }}");
    await expect.poll(async () => (await stored())[1].template).toBe("* {{ link }}");
    await expect.poll(() => textOf(page, "[role=status]")).toBe("Saved");
  });

  test("deletes with Undo, imports UTF-16, names a mistake, and exports", async () => {
    await click(page, "Delete rule 1");
    await expect.poll(stored).toEqual(RULES.slice(1));
    await click(page, "Undo");
    await expect.poll(stored).toEqual(RULES);

    await importFile(EXAMPLE.replace('"site"', '"sight"'));
    await expect.poll(() => textOf(page, ".problem")).toContain('Rule 3, "type" must be one of');
    const edited = EXAMPLE.replace("Articles", "Lectures d’été");
    await importFile(Buffer.from(`\ufeff${edited.replaceAll("\n", "\r\n")}`, "utf16le"));
    await expect.poll(stored).toEqual(JSON.parse(edited).rules);
    const { name, text } = await downloadOf(page, () => click(page, "Export"));
    expect([name, JSON.parse(text)]).toEqual(["baleen-rules.json", JSON.parse(edited)]);
  });
});
