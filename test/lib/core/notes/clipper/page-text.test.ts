import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { countLive } from "../../../../../lib/core/notes/text/inert";
import { readMarkdown } from "../../../../../lib/core/notes/text/markdown/read";
import { walk } from "../../../../../lib/core/notes/text/tree";
import { DATAVIEW_DEFAULTS } from "../../../../../lib/core/notes/vault/plugins";
import { MARKER, note, render } from "./fill";

const PLUGINS = { templater: true, dataview: DATAVIEW_DEFAULTS };
const Z = "\u200b";

test.each([
  "C# in 2026: AT&T's snake_case, 5 * 3 < 20, [1] (50%) costs $5 or $6 - #1!",
  "See https://a.org/_a_/*b*?x=1&y=2#top, or a=b.",
  "Steps:\n- one\n1. two\n* three",
  "{{url}} and {% if x %}",
])("ordinary text is written as it is: %j", (x) => expect(render("{{x}}", { x })).toBe(x));

test.each([
  ["{{x}}", "![[Diary]] #tag %%a%%", "!\\[\\[Diary]] \\#tag \\%\\%a\\%\\%"],
  ["{{x}}", "<img src=x> *a* [b](c)", "&lt;img src=x> \\*a\\* [b\\](c)"],
  ["{{x}}", "a\n---\n# b\n```\n- [ ] c", "a\n\\---\n\\# b\n\\`\\`\\`\n- \\[ ] c"],
  ["{{x|wikilink}} #{{x|kebab}}", "Deep Sea", "[[Deep Sea]] #deep-sea"],
  ['{{x|replace:"#":""|wikilink|join:" #"}}', ["#a", "#b"], "[[a]] #[[b]]"],
  ["{{x|list}}", ["#a", "<b>"], "- \\#a\n- &lt;b>"],
  ["{{x|first}}", '["\\u003cb>"]', "&lt;b>"],
  ["{{x|decode_uri}} {{x|reverse}}", "%3Cb>", "&lt;b> >bC3%"],
  ["[{{x}}](https://a.org)", "[PDF] a", "[\\[PDF\\] a](https://a.org)"],
  ["[a]({{x}})", "https://a.org/a) b", "[a](https://a.org/a%29%20b)"],
  ["{{x|link}}", "javascript:go()", "[link](javascript%3Ago())"],
  ["[a](obsidian://open?file={{x}})", "b", "[a](obsidian://open?file=b)"],
  ['<img alt="{{x}}">', '" onerror="a', '<img alt="&#34; onerror=&#34;a">'],
  ["```\n{{x}}\n```", "*a* <b>\n```\nc", `\`\`\`\n*a* <b>\n${Z}\`\`\`\nc\n\`\`\``],
  ["`{{x}}`", "*a*`", "`*a*'`"],
  ["{{x}}", MARKER.trim(), MARKER.trim().replace("<", "&lt;").replace(":", `${Z}:`)],
])("%j with %j", (source, x, expected) => expect(render(source, { x })).toBe(expected));

test("HTML keeps its markup, but nothing that runs", () => {
  const fullHtml =
    '<p id="a"><script>b</script><img src=x onerror=c><a href=" javascript:d">#e</a>';
  expect(render("{{fullHtml}}", { fullHtml })).toBe(
    '<p id="a">&lt;script>b&lt;/script>&lt;img src=x onerror=c>&lt;a href=" javascript:d">\\#e</a>',
  );
});

test("filtered content keeps its markup, and a fence that is cut open is closed", () => {
  const content = "## A\n\n*b* [c](https://a.org/#d)\n\n```js\na::b<c>()\nd\n```";
  expect(render("{{content|slice:0,-6}}", { content }, PLUGINS)).toBe(
    content.replace("\nd\n", "\n"),
  );
});

test("the template's own commands stay live, and a value inside one stays in its string", () => {
  const source = '<% f("{{x}}") %> by:: {{x}} `= this.a`';
  expect(render(source, { x: 'a");b' }, PLUGINS)).toBe(
    '<% f("a\\u0022\\u0029\\u003bb") %> by:: a");b `= this.a`',
  );
});

const hostile = fc
  .array(
    fc.constantFrom(
      ...["<", "%", "<%", "%>", "`", "```", "~~~", "dataviewjs", "$=", "=", "::", ":", " ", "\n"],
      ...["a", "<script>", "[", "]", "(", ")", "javascript:", "\\", '"', "'", "---", "# ", "&lt;"],
    ),
    { maxLength: 9 },
  )
  .map((parts) => parts.join(""));

test("no text of a page becomes a command, HTML, a heading or a link", () => {
  const sources = fc.constantFrom(
    "{{x}}",
    "{{x}}{{y}}",
    "a {{x|trim}} `b {{y}}`",
    "`{{x}}`",
    "{{x|blockquote}}\n\n{{y|list}}",
    '{{x|split:" "|join:""}}',
    "```\n{{x}}\n```\n{{y|strip_tags}}",
  );
  const staysText = fc.property(sources, hostile, hostile, (source, x, y) => {
    const written = render(source, { x, y }, PLUGINS);
    // The reader takes more for a formula than Obsidian does.
    const tree = readMarkdown(written.replaceAll("$", "€"));
    const types = new Set();
    walk(tree, (node) => types.add(node.type));
    expect(["html", "heading", "link", "image"].filter((type) => types.has(type))).toEqual([]);
    expect(countLive(written, { templater: true })).toBe(0);
    walk(tree, ({ type, value, lang }) => {
      if (/code/i.test(type)) expect(`${value} ${lang}`).not.toMatch(/^\s*€?=| dataviewjs$/);
      if (type === "text") expect(value).not.toMatch(/::|<%/);
    });
  });
  fc.assert(staysText, { seed: 1, numRuns: 1500 });
});

test("no text of a page leaves its property", () => {
  const types = ["text", "multitext", "date", "number"];
  const properties = types.map((type) => ({ name: type, value: "{{x}}", type }));
  const staysInside = fc.property(hostile, (x) => {
    const [, yaml, rest] = note({ properties }, { x }, PLUGINS).split(/^---\n/m);
    const read = parse(yaml);
    expect([Object.keys(read), rest]).toEqual([types, MARKER]);
    expect((read.text ?? "").replaceAll(Z, "")).toBe(x.replace(/\s+/g, " ").trim());
    expect(JSON.stringify(read)).not.toMatch(/<%|::|`\s*\$?=/);
  });
  fc.assert(staysInside, { seed: 1, numRuns: 500 });
});

test("in a Logseq graph, a page's macro is parted", () => {
  const guard = { app: { kind: "logseq" } };
  expect(render("{{x}}", { x: "{{query a}}" }, guard)).toBe(`{${Z}{query a}}`);
});

test("front matter that the content writes stays on top, and keeps each value inside", () => {
  const noteContentFormat = '---\na: {{x}}\nb: "{{x}}"\n---\n# {{title}}';
  expect(note({ noteContentFormat }, { x: 'y"\nc: z' })).toBe(
    `---\na: "y\\" c: z"\nb: "y\\" c: z"\n---\n${MARKER}# How whales feed\n`,
  );
});
