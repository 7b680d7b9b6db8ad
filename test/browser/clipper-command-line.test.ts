import fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { notesFolder } from "../companion/files/notes-folder";
import { jsonLines, runBaleen } from "../companion/run-baleen";
import { ARTICLE_TEXT, clipperTemplate, RECIPE_PAGE, RECIPE_TEMPLATE } from "./harness/clipper";
import { steady } from "./harness/world";

const URL = "https://www.galley.example.co.uk/soups/kelp";

function setUp(template: object | string, files = {}) {
  const folder = notesFolder(files);
  const text = typeof template === "string" ? template : JSON.stringify(template);
  fs.writeFileSync(join(folder.outside, "template.json"), text);
  fs.writeFileSync(join(folder.outside, "page.html"), RECIPE_PAGE);
  const args = ["clip", "page.html", "--url", URL, "--template", "template.json"];
  return { ...folder, clip: (...more: string[]) => runBaleen(folder.outside, [...args, ...more]) };
}

test("a template names, places and writes the note, and a repeat is not filed", async () => {
  const types = JSON.stringify({ types: { time: "multitext" } });
  const { notes, read, clip } = setUp(RECIPE_TEMPLATE, { ".obsidian/types.json": types });
  const { stdout, stderr } = await clip("page.html", "--notes", notes.folder, "--json");
  const [first, second] = jsonLines(stdout);
  expect(first.file, stderr).toBe("Recipes/2026/03/Kelp & corn chowder.md");
  expect(first.entry).toBe(read(first.file));
  expect(first.notices).toEqual([expect.stringContaining("Suggest a wine")]);
  expect(steady(first.entry)).toBe(`---
cover: "https://www.galley.example.co.uk/chowder.jpg"
source: "${URL}"
author:
  - "[[Ann Lee]]"
  - "[[Bo Ray]]"
published: 2026-03-07T15:04:05+00:00
votes: 1204
time:
  - "1:05"
tags:
  - "recipe"
  - "soup"
  - "quick"
cooked: false
---
<!-- baleen:ID -->
- [ ] 2 onions
- [ ] 1 cup of kelp

${ARTICLE_TEXT}

### Tips

- Rinse **well**
- See [more](https://www.galley.example.co.uk/more)
`);
  expect(second).toMatchObject({ duplicate: true, file: first.file });
});

test("each variable and filter that needs the page has its value", async () => {
  const values = {
    "{{domain}} {{language}} {{favicon}}":
      "example.co.uk en https://www.galley.example.co.uk/fin.png",
    "{{site}}; {{author}}; {{description}}":
      "galley.example.co.uk; Ann Lee, Bo Ray; A soup: thick, green",
    "{{meta:name:keywords}} {{selector:.tag?href}}": 'soup, sea ["/t/1","/t/2"]',
    "{{selector:.gone}}{{selector:p:::}}{{selection}}{{highlights}}.": ".",
    "{{contentHtml|strip_attr|split:'<h2>'|last|slice:0,15}}": "Lunging</h2><p>",
    '{% set m = "<p>So <math><msqrt><mi>x</mi></msqrt></math>.</p>" %}{{m|markdown}}':
      "So $\\sqrt{x}$.",
    "{{fullHtml|slice:0,16}}": '<html lang="en">',
    '{{selectorHtml:#tips|remove_html:("ul, .ad, #none")}}': '<div id="tips"><h3>Tips</h3></div>',
    "{{selectorHtml:#tips b, #tips h3|markdown}}": "### Tips\n\n**well**",
    "{{selectorHtml:.ad-box|html_to_json}}":
      '{"type":"element","tag":"p","attributes":{"class":"ad-box"},"children":[{"type":"text","content":"Buy"}]}',
  };
  const noteContentFormat = Object.keys(values).join("\n");
  const { stdout, stderr } = await setUp(
    clipperTemplate({ noteContentFormat, properties: [] }),
  ).clip();
  expect(steady(stdout), stderr).toBe(`<!-- baleen:ID -->\n${Object.values(values).join("\n")}\n`);
});

test("a broken template is refused with its line and cause", async () => {
  const broken = await setUp(clipperTemplate({ noteContentFormat: "a\n{{title|shout}}" })).clip();
  expect([broken.status, broken.stderr]).toEqual([
    2,
    expect.stringContaining('"Clip": Note content, line 2, column 9: there is no filter "shout".'),
  ]);
  const notJson = await setUp('{\n"name": "a" "b"}').clip();
  expect(notJson.stderr).toContain("template.json: Line 2, column 13: not JSON");
});
