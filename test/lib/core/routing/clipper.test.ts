import { expect, test } from "vitest";
import { findPageNames } from "../../../../lib/core/notes/template/page-names";
import { addTemplates } from "../../../../lib/core/routing/clipper/add-templates";
import { readTemplates } from "../../../../lib/core/routing/clipper/read-templates";
import { readRulesFile } from "../../../../lib/core/routing/read-rules-file";
import { winningRule } from "../../../../lib/core/routing/route";
import { writeRulesFile } from "../../../../lib/core/routing/rule";
import { clipperTemplate } from "../../../browser/harness/clipper";

const json = (value: unknown) => JSON.stringify(value, null, "\t");
const named = (name: string, ...triggers: string[]) => clipperTemplate({ name, triggers });
const add = (rules: object[], value: unknown) =>
  addTemplates(rules, readTemplates(json(value)).templates);
const summary = (rules) => rules.map((it) => `${it.match ?? it.type} ${it.clipper?.name ?? "own"}`);

test.each([
  ["a list", json([named("A"), named("B")])],
  ["one after the other", `${json(named("A"))}\n${json(named("B"))}`],
  [
    "in a fence, with CRLF",
    `\`\`\`json\n${json([named("A"), named("B")])}\n\`\`\``.replaceAll("\n", "\r\n"),
  ],
  ["UTF-16", Buffer.from(`\ufeff${json([named("A"), named("B")])}`, "utf16le")],
  [
    "all settings",
    json({ template_list: ["x", "y"], template_y: named("B"), template_x: named("A") }),
  ],
])("several templates are read as %s", (_, source) => {
  expect(readTemplates(source).templates.map(({ template }) => template.name)).toEqual(["A", "B"]);
});

test("what is broken is named, and the rest is read", () => {
  const { templates, problems } = readTemplates(
    json([
      { ...named("A"), behavior: "merge" },
      { ...named(""), name: undefined },
      { ...named("C", "/(/", "https://c.org"), noteContentFormat: '{{"Why?"}} {{transcript}}' },
    ]),
  );
  expect(problems).toEqual([
    expect.stringMatching(/^Template "A": "behavior" must be one of create, /),
    'Template 2: "name" is missing.',
  ]);
  expect(templates).toMatchObject([
    {
      triggers: ["https://c.org"],
      faultyTriggers: [expect.stringContaining("/(/ is faulty")],
      prompts: ["Why?"],
      variables: ["transcript"],
    },
  ]);
  expect(() => readTemplates('{"rules": []}')).toThrow("not a template of Obsidian Web Clipper");
});

test("triggers become rules in Web Clipper's order, between the user's rules and their last one", () => {
  const own = [
    { type: "site", match: "a.org", file: "a.md" },
    { type: "default", file: "rest.md" },
  ];
  const first = add(own, [
    named("A", "schema:@Book", "/x/", "https://b.org"),
    named("B"),
    named("C", "/y/"),
  ]);
  const { rules } = add(first.rules, named("D", "https://b.org/long"));
  expect(summary(rules)).toEqual([
    "a.org own",
    "https://b.org/long D",
    "https://b.org A",
    "/x/ A",
    "/y/ C",
    "schema:@Book A",
    " B",
    "default own",
  ]);
  expect(readRulesFile(Buffer.from(writeRulesFile(rules)))).toEqual(rules);
});

test("an import that is repeated adds nothing, and a namesake gets a number", () => {
  const { rules } = add([], [named("A", "/a/"), named("B")]);
  expect(add(rules, [named("A", "/a/"), named("B")]).rules).toBe(rules);
  expect(add(rules, { ...named("A"), path: "Other" }).outcomes).toEqual([
    { name: "A 2", wasThere: false },
  ]);
});

test("a property keeps the type that is known for its name", () => {
  const typed = (name: string, type?: string) => ({
    ...named(name),
    properties: [{ name: "n", value: "1", type }],
  });
  const settings = {
    template_list: ["a"],
    template_a: typed("A"),
    property_types: [{ name: "n", type: "number" }],
  };
  const { rules } = add(add([], settings).rules, typed("B", "date"));
  expect(summary(rules)).toEqual([" B", "default A"]);
  expect(rules.map(({ clipper }) => clipper.properties[0].type)).toEqual(["number", "number"]);
});

test("a trigger may look around, and one without end does not apply", () => {
  const { rules } = add([], named("A", "/(a+)+b/", "/\\/film\\/\\d+(?!\\d|\\/cast)/"));
  expect(winningRule(rules, `https://x.org/${"a".repeat(80)}/film/12`)).toBe(1);
  expect(winningRule(rules, "https://x.org/film/12/cast")).toBe(-1);
});

test("in Liquid, a page's value is named only inside an output or a tag, and outside quotes", () => {
  const source =
    'meta:name:a {{ "schema:b" | append: meta:name:c }}{% raw %}{{ schema:d }}{% endraw %}' +
    '{% if selector:a[b="c|d"] > e contains "f" -%}{{ schema }}';
  expect(findPageNames(source).names).toEqual(["meta:name:c", 'selector:a[b="c|d"] > e']);
  expect(findPageNames(source).text).toHaveLength(source.length);
});
