import { describe, expect, test } from "vitest";
import { checkTemplate } from "../../../../../lib/core/notes/clipper/check";
import { hasSchema } from "../../../../../lib/core/notes/page-values";
import { fill, MARKER, note, render, templateWith } from "./fill";

const things = [
  { "@type": "WebSite", name: "Galley" },
  {
    "@type": ["Recipe", "Article"],
    name: "Chowder",
    serves: 4,
    author: [{ name: "Ann" }, { name: "Bo" }, {}],
    tags: ["soup"],
    steps: "1. Chop 1.5 onions. 2. Boil.",
    rating: { value: 4.5 },
  },
];
const PAGE = {
  things,
  none: "",
  "selector:li": ["a", "b"],
  "selector:h1": ["Deep Sea"],
  'selector:a[title="x|y"] > b?id': ["z"],
  "selector:.gone": "",
  "meta:property:og:image:alt": "A fin",
};

test.each([
  ["{{ title }} {{missing}}.", "How whales feed ."],
  ["{{domain}} {{noteName}} {{words}}", "example.org How whales feed 7"],
  ["{{selector:li}} {{selector:h1}}", '["a","b"] Deep Sea'],
  ['{{selector:a[title="x|y"] > b?id | upper}}', "Z"],
  ["{{meta:property:og:image:alt|lower}}", "a fin"],
  ["{{schema:name}}, {{schema:@Recipe:name}}, {{schema:@Article:serves}}", "Galley, Chowder, 4"],
  ["{{schema:author[*].name}} {{schema:author[1].name}}", '["Ann","Bo"] Bo'],
  ["{{schema:tags}} {{schema:rating.value}} {{schema:rating}}", 'soup 4.5 {"value":4.5}'],
  ["{{schema:steps[0]}} {{schema:steps[*]|length}}", "Chop 1.5 onions. 2"],
  ['a{{"Sum it up, {{briefly}}"|blockquote}}b{{prompt:"Tags"|wikilink}}c', "abc"],
  ['{{none ?? missing ?? "x"}} {{selector:.gone ?? title|upper}}', "x HOW WHALES FEED"],
  ['{{title|date:\\"YYYY\\"}}', "How whales feed"],
  ["{#id} {# a remark #}.", "{#id} ."],
  ["{{constructor}}{{title.length}}{{schema:rating.constructor}}{{loop.__proto__}}.", "."],

  ["{% if none %}a{% elseif 0 %}b{% elseif title %}c{% else %}d{% endif %}", "c"],
  ["{% if schema:serves >= 4 and schema:serves < 10 and words != 1 %}a{% endif %}", "a"],
  ['{% if title contains "WHALE" && selector:li contains "a" %}a{% endif %}', "a"],
  ['{% if not (none or selector:.gone) and !(title == "x") %}a{% endif %}', "a"],
  ['{% if selector:h1 == "Deep Sea" || none %}a{% endif %}', "a"],
  ["{% if selector:li|length > 1 %}a{% endif %}{% if selector:li|slice:5 %}b{% endif %}", "a"],
  ['{% set slug = title|lower|replace:" ":"-" %}\n{{slug}}', "how-whales-feed"],
  ['{% set all = schema:author %}{{all[0].name}} {{all[1]["name"]}}', "Ann Bo"],
  ['{% set parts = title|split:" " %}{{parts[1]}}', "whales"],
  ["a\n{% if title %}\nb\n{% endif %}\nc\n{% if none %}\nd\n{% endif %}\ne", "a\nb\nc\ne"],
  ["a\n{% if none %}\nb\n{% else %}\nc\n{% endif %}\n\nd", "a\nc\n\nd"],
  ["{% if title %}By Ann{% endif %}\nNext", "By Ann\nNext"],
  ["{% for x in selector:li %}\n- {{x}}\n{% endfor %}\nEnd", "- a\n- b\nEnd"],
  [
    "{% for x in selector:li %}{{loop.index}}/{{loop.length}} {{x_index}}{% endfor %}",
    "1/2 0\n2/2 1",
  ],
  ["{% for x in selector:li %}\n{% if loop.last %}\n{{x}}\n{% endif %}\n{% endfor %}", "b"],
  [
    "{% for x in selector:h1 %}{{x}}{% endfor %}{% for x in selector:.gone %}y{% endfor %}",
    "Deep Sea",
  ],
  [
    '{% set n = selector:li %}{% for a in schema:author|slice:0,2 %}\n{{a.name}} {{n[loop.index0]}}\n{% for c in "x y"|split:" " %}\n  - {{c}}\n{% endfor %}\n{% endfor %}',
    "Ann a\n  - x\n  - y\nBo b\n  - x\n  - y",
  ],
])("%j", (source, expected) => {
  expect(render(source, PAGE)).toBe(expected);
});

test("a schema trigger asks for a type, a field or a value", () => {
  const fitting = ["@Recipe", "@Article.rating.value", "@Recipe.tags=soup", ".name=Galley"];
  const others = ["@Movie", "@WebSite.tags", "@Recipe.name=Galley"];
  const found = [...fitting, ...others].filter((it) => hasSchema(things, `schema:${it}`));
  expect(found).toEqual(fitting);
});

describe("properties", () => {
  const written = (type: string, value: string, values = {}) =>
    note({ properties: [{ name: "a", value, type }] }, { ...PAGE, ...values }).slice(
      4,
      -5 - MARKER.length,
    );

  test.each([
    ["text", 'Say "{{title|replace:\\"How \\":\\"\\"}}"', 'a: "Say \\"whales feed\\""'],
    ["text", "{{none}}", "a:"],
    ["multitext", "{{selector:li}}", 'a:\n  - "a"\n  - "b"'],
    ["multitext", "x, [[Lee, Ann]],,y", 'a:\n  - "x"\n  - "[[Lee, Ann]]"\n  - "y"'],
    ["multitext", "{{none}}", "a:"],
    ["number", "$1,234.50 each", "a: 1234.5"],
    ["number", "none", "a:"],
    ["checkbox", "True", "a: true"],
    ["checkbox", "1", "a: true"],
    ["checkbox", "yes", "a: false"],
    ["date", "March 7, 2026", "a: 2026-03-07"],
    ["date", '{% set d = "2026-03-07" %}{{d|date:\\"MMM YYYY\\"}}', "a: Mar 2026"],
    ["date", "soon", "a: soon"],
    ["date", "soon: [x", 'a: "soon: [x"'],
  ])("%s from %j", (type, value, expected) => expect(written(type, value)).toBe(expected));

  test("a datetime has its offset", () => {
    expect(written("datetime", "2026-03-07 15:04")).toMatch(
      /^a: 2026-03-07T15:04:00[+-]\d\d:\d\d$/,
    );
  });

  test("the vault's type wins", () => {
    expect(written("text", "5 m", { types: { a: "number" } })).toBe("a: 5");
  });

  test("odd names are quoted, and the user's tags and remark join in", () => {
    const properties = [
      { name: "read time", value: "5", type: "number" },
      { name: "tags", value: "clip", type: "multitext" },
    ];
    expect(
      note({ properties, noteContentFormat: "x" }, {}, {}, { tags: ["sea"], note: "Hm" }),
    ).toBe(`---\n"read time": 5\ntags:\n  - "clip"\n  - "sea"\n---\n${MARKER}Hm\n\nx\n`);
  });
});

test.each([
  ["Clips/{{domain}}/", "{{title}}: a/b?", {}, "Clips/example.org/How whales feed ab.md"],
  ["/", "{{none}}", {}, "How whales feed.md"],
  ["{{x}}", "{{x}}", { x: "../../.obsidian/a" }, "_obsidian/a/_....obsidiana.md"],
  ["{{x}}", "CON", { x: "C:\\Users\\~" }, "C/Users/_CON.md"],
  ["", "{{x}}", { x: "鯨".repeat(300) }, `${"鯨".repeat(80)}.md`],
])("the folder %j and the name %j", (path, noteNameFormat, values, file) => {
  expect(fill({ path, noteNameFormat }, values).file).toBe(file);
});

test.each([
  ["a\n{{title", 'line 2, column 1: this is not closed with "}}"'],
  ["{{title}\n\n{{url}}", 'line 1, column 1: this is not closed with "}}"'],
  ["a\n\n {{title|uper}}", 'line 3, column 10: there is no filter "uper"; write "upper"'],
  ["{{a summary}}", 'line 1, column 5: expected "}}", but found "summary"'],
  ["{{}}", 'line 1, column 3: expected a variable or a value, but found "}}"'],
  ['{{title|replace:"a}}', "line 1, column 17: this quote is not closed"],
  ['{{title|replace:"/(/":""}}', "line 1, column 9: the regular expression /(/ is faulty"],
  ["\n{% if title %}\na", 'line 2, column 1: this "if" has no "{% endif %}"'],
  ["{% for x in y %}\n{% endif %}", 'line 2, column 4: expected "endfor", but found "endif"'],
  ["a\n{% endfor %}", 'line 2, column 1: "endfor" has no tag that opens it'],
  ["{% include x %}", 'line 1, column 1: there is no tag "include"'],
  [`{{${"(".repeat(500)}a}}`, "nested over 100 levels"],
  ["{% if a %}".repeat(500), "nested over 100 levels"],
])("the mistake in %j has its place and cause", (noteContentFormat, message) => {
  expect(() => checkTemplate(templateWith({ noteContentFormat }))).toThrow(message);
});

test("a mistake names its field, and a folder may not lead out", () => {
  const properties = [{ name: "by", value: "{{a|b}}", type: "text" }];
  expect(() => checkTemplate(templateWith({ properties }))).toThrow(/^Property "by", line 1/);
  expect(() => checkTemplate(templateWith({ path: "a/../.." }))).toThrow("leaves the notes folder");
});

test.each([
  ["an expression", '\n{{x|replace:"/(a+)+b/":""}}', "line 2, column 5: this takes too long"],
  [
    "loops",
    `{% set all = x|split %}${"{% for a in all %}".repeat(8)}${"{% endfor %}".repeat(8)}`,
    "this takes too long",
  ],
  [
    "growth",
    `{{x${'|replace:"a":"aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa"'.repeat(9)}}}`,
    "line 1",
  ],
])("%s without end is stopped", (_, source, message) => {
  expect(() => render(source, { x: "a".repeat(60) })).toThrow(message);
});
