import fs from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { ARTICLE_TEXT, clipperTemplate, RECIPE_PAGE, RECIPE_TEMPLATE } from "./harness/clipper";
import { click, control, fill, textOf, textsOf, valueOf } from "./harness/forms";
import { dragOver } from "./harness/highlights";
import { article } from "./harness/site";
import { choose, savedBytes } from "./harness/transfer";
import { pressShortcut, select } from "./harness/ways-in";
import { FAMILIES, startWorld, steady, type World } from "./harness/world";

describe.each(FAMILIES)("Web Clipper's templates in %s", (family) => {
  let world: World;
  let visits = 0;
  beforeAll(async () => {
    world = await startWorld(family, {
      pages: { "/kelp": RECIPE_PAGE, "/whales": article("Whales") },
    });
  });
  afterAll(() => world.close());
  beforeEach(async () => {
    await world.closeTabs();
    for (const name of fs.readdirSync(world.notes))
      fs.rmSync(join(world.notes, name), { recursive: true });
  });

  const useTemplate = (fields: object) =>
    world.send("saveRules", {
      rules: [{ type: "trigger", match: "/localhost/", clipper: clipperTemplate(fields) }],
    });

  async function visit(path = "/whales") {
    const page = await world.openTab(`${path}?visit=${++visits}`, "sea.localhost");
    const { id: tabId, url } = await world.tabOf(page);
    const capture = async (more = {}) => {
      const id = crypto.randomUUID();
      const answer = await world.send("capture", { kind: "article", tabId, id, ...more });
      await world.send("retry", {});
      return { ...answer, id };
    };
    return { page, url, capture };
  }

  test("a settings export adds to the rules, and the popup clips by its templates", async () => {
    const own = { type: "site", match: "a.org", file: "a.md" };
    await world.send("saveRules", { rules: [own] });
    const settings = {
      template_list: ["1", "2", "3", "4"],
      template_1: clipperTemplate(),
      template_2: RECIPE_TEMPLATE,
      template_3: clipperTemplate({ name: "Short", path: "Short", noteContentFormat: "{{site}}" }),
      template_4: clipperTemplate({ name: "Broken", noteContentFormat: "{% if a %}" }),
    };
    const path = join(world.folder, "settings.json");
    fs.writeFileSync(path, JSON.stringify(settings));
    const options = await world.openOwn("options.html#rules");
    await (await options.waitForSelector(".clipper-import input[type=file]"))!.uploadFile(path);
    await expect
      .poll(() => textsOf(options, ".clipper-report strong"))
      .toEqual(["Clip", "Recipe", "Short"]);
    expect(await textOf(options, ".clipper-report .gaps li")).toBe("“Suggest a wine”");
    expect(await textOf(options, ".clipper-import .problem")).toContain(
      '"Broken": Note content, line 1',
    );
    const stored = async () =>
      (await world.send("rules", {})).rules.map((it) => it.clipper?.name ?? it);
    await expect.poll(stored).toEqual([own, "Recipe", "Short", "Clip"]);

    await visit("/kelp");
    const popup = await world.openOwn("popup.html");
    const file = "Recipes/2026/03/Kelp & corn chowder.md";
    await expect.poll(() => valueOf(popup, "Destination")).toBe(file);
    expect(await valueOf(popup, "Template")).toBe("Recipe");
    await popup.keyboard.press("Enter").catch(() => undefined);
    await expect.poll(() => world.read(file)).toContain(`- [ ] 1 cup of kelp\n\n${ARTICLE_TEXT}`);

    const { url } = await visit();
    const next = await world.openOwn("popup.html");
    await expect.poll(() => valueOf(next, "Destination")).toBe("Clippings/Whales.md");
    await (await control(next, "Template")).select("Short");
    await expect.poll(() => valueOf(next, "Destination")).toBe("Short/Whales.md");
    await fill(next, "Destination", "Kept/");
    await click(next, "Save").catch(() => undefined);
    await expect
      .poll(() => steady(world.read("Kept/Whales.md")))
      .toBe(`---\nsource: "${url}"\n---\n<!-- baleen:ID -->\nsea.localhost\n`);
  });

  test("a note with no address in it takes quotes, is a duplicate, and can be undone", async () => {
    await useTemplate({ properties: [], noteContentFormat: "See <https://other.example/a>." });
    const { page, capture } = await visit();
    const first = await capture();
    const note = world.read("Clippings/Whales.md");
    expect(steady(note)).toBe("<!-- baleen:ID -->\nSee <https://other.example/a>.\n");
    expect((await capture()).duplicate).toMatchObject({ file: "Clippings/Whales.md" });
    expect(await world.send("duplicate", { url: "https://other.example/a" })).toBeNull();
    await select(page, "#last");
    const quote = await capture({ kind: "selection" });
    expect(world.read("Clippings/Whales.md")).toContain("> Grey whales suck up the sea floor.");
    await world.send("undo", { id: quote.id, force: false });
    expect(world.read("Clippings/Whales.md")).toBe(note);
    await world.send("undo", { id: first.id, force: false });
    expect(fs.readdirSync(join(world.notes, "Clippings"))).toEqual([]);
  });

  test("a first highlight starts the note, the shortcut adds the article, and a template lays it out", async () => {
    const layout = clipperTemplate({
      name: "Quotes",
      path: "Quotes",
      noteContentFormat: "{{highlights|map:h => h.text|list}}",
    });
    const rules = [
      { type: "trigger", match: "/localhost/", clipper: clipperTemplate() },
      { type: "trigger", match: "", clipper: layout },
    ];
    await world.send("saveRules", { rules });
    const { page, url, capture } = await visit();
    await click(await world.openOwn("popup.html"), "Highlighter").catch(() => undefined);
    await page.waitForSelector("[data-baleen=highlighter]");
    await dragOver(page, "#last", "suck up the sea floor");
    const note = () => steady(world.read("Clippings/Whales.md"));
    const head = `---\nsource: "${url}"\n---\n<!-- baleen:ID -->\n`;
    await expect.poll(note).toContain(`${head}> suck up the sea floor`);
    await pressShortcut(world, page, "capture");
    await expect.poll(note).toContain(`${ARTICLE_TEXT}\n\n## Highlights\n\n> suck up`);
    await capture({ template: "Quotes", again: true });
    expect(steady(world.read("Quotes/Whales.md"))).toBe(`${head}- suck up the sea floor\n`);
  });

  test("a note that waits is written whole after a backup, in another browser, and can be moved", async () => {
    await world.send("saveRules", { rules: [{ type: "default", clipper: RECIPE_TEMPLATE }] });
    // A file in the way of its folder keeps the note waiting.
    world.write("Recipes", "");
    const { id } = await (await visit("/kelp")).capture();
    const options = await world.openOwn("options.html#import-export");
    const { bytes } = await savedBytes(options, () => click(options, "Download a backup"));
    await world.send("undo", { id, force: true });

    const other = await startWorld(family);
    onTestFinished(() => other.close());
    const page = await other.openOwn("options.html#import-export");
    await choose(other, page, "backup", "mine.jsonl.gz", bytes);
    await click(page, "Restore");
    const file = "Recipes/2026/03/Kelp & corn chowder.md";
    await expect.poll(() => other.read(file)).toContain("votes: 1204");
    const note = other.read(file);
    expect((await other.send("rules", {})).rules[0].clipper.name).toBe("Recipe");
    await other.send("refile", { id, to: { file: "Soup.md", heading: "" } });
    expect([other.read("Soup.md"), other.read(file)]).toEqual([note, ""]);
  });

  test("overwrite replaces only an unedited note, and Undo brings that back", async () => {
    await useTemplate({ behavior: "overwrite", noteNameFormat: "Latest" });
    const [one, two] = [await visit(), await visit()];
    await one.capture();
    const first = world.read("Clippings/Latest.md");
    const second = await two.capture();
    expect(world.read("Clippings/Latest.md")).toContain(two.url);
    await world.send("undo", { id: second.id, force: false });
    await expect.poll(() => world.read("Clippings/Latest.md")).toBe(first);
    world.write("Clippings/Latest.md", `${first}Mine\n`);
    await two.capture();
    expect(world.read("Clippings/Latest.md")).toBe(`${first}Mine\n`);
    expect(world.read("Clippings/Latest 2.md")).toContain(two.url);
  });

  test("a template adds to the end or the top of a note, and to the daily note", async () => {
    const before = "---\na: 1\n---\n# Log\n\n## Old\n\nText\n";
    const block = "<!-- baleen:ID -->\n#### Whales\nRead\n<!-- /baleen:ID -->\n";
    const fields = { noteNameFormat: "Log", path: "", noteContentFormat: "#### {{title}}\nRead" };
    world.write("Log.md", before);
    const { capture, url } = await visit();
    await useTemplate({ ...fields, behavior: "append-specific" });
    const last = await capture();
    await useTemplate({ ...fields, behavior: "prepend-specific" });
    const first = await capture();
    expect(steady(world.read("Log.md"))).toBe(
      `---\na: 1\n---\n\n${block}\n# Log\n\n## Old\n\nText\n\n${block}`,
    );
    for (const { id } of [first, last]) await world.send("undo", { id, force: false });
    expect(world.read("Log.md")).toBe(before);

    world.write(".obsidian/daily-notes.json", '{"folder":"Days","format":"[today]"}');
    await useTemplate({ behavior: "append-daily", noteContentFormat: "- {{title}}" });
    await world.stopWorker();
    await capture();
    await capture();
    const item = "- Whales <!-- baleen:ID -->\n";
    expect(steady(world.read("Days/today.md"))).toBe(
      `---\nsource: "${url}"\n---\n\n${item}${item}`,
    );
  });

  test("a template that fails on a page still keeps it, and says why", async () => {
    await useTemplate({ noteContentFormat: '\n{{content|replace:"/(\\w+\\s?)+!/":""}}' });
    await (await visit()).capture();
    const [latest] = await world.send("latest", { count: 1 });
    expect(latest.notices).toEqual([
      expect.stringContaining("Note content, line 2, column 11: this takes too long"),
    ]);
    expect(world.read("Clippings/Whales.md")).toContain(ARTICLE_TEXT);
  });

  test("Baleen's own templates read selectors, meta tags and the schema", async () => {
    const template =
      "---\nby: {{ schema:author[*].name }}\n---\n{{ meta:name:keywords | upcase }}" +
      "{% for tag in selector:aside > a.tag %} {{ tag }}{% endfor %}";
    const file = "{{ schema:@Recipe:name }}.md";
    await world.send("saveRules", { rules: [{ type: "default", file, template }] });
    await (await visit("/kelp")).capture({ kind: "link" });
    expect(steady(world.read("Kelp & corn chowder.md"))).toBe(
      '---\nby: ["Ann Lee", "Bo Ray"]\n---\n<!-- baleen:ID -->\nSOUP, SEA \\#soup quick\n',
    );
  });
});
