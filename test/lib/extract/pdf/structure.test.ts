import type { Table } from "mdast";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { wordsOf } from "../../../../lib/core/notes/text/tree";
import { convertPdf } from "../../../../lib/extract/pdf/convert-pdf";
import { plainCharacters } from "../../../../lib/extract/pdf/read/characters";
import { column, line, makePdf } from "./make-pdf";
import { blocksOf, lunge, LUNGE, tags, TAGS } from "./samples";

/** Each heading over a paragraph, down a page. */
const sections = (...headings: [text: string, size?: number][]) =>
  headings.flatMap(([text, size], at) => [
    line(72, 170 + 70 * at, text, size),
    column(72, 188 + 70 * at, at % 2 ? LUNGE : TAGS),
  ]);
const TITLE = line(150, 90, "{B Lunge Feeding in Rorqual Whales}", 18);
const headingsIn = (blocks: string[]) => blocks.filter((block) => block.startsWith("#"));

test("the title, the authors and the abstract come from the first page", async () => {
  const page = [
    line(150, 50, "Journal of Baleen Studies", 20),
    TITLE,
    line(150, 115, "Ada van Beneden{^ 1,2} and Kim Lacepede{^ 2}", 12),
    line(150, 130, "{I University of the North Sea}"),
    ...sections(["{B Abstract}"], ["{B 1 Introduction}", 12]),
  ];
  const pdf = await convertPdf(
    makePdf([page], { objects: ["<</Title(draft3.dvi)>>"], trailer: "/Info 3 0 R" }),
  );
  expect(pdf).toMatchObject({
    title: "Lunge Feeding in Rorqual Whales",
    authors: ["Ada van Beneden", "Kim Lacepede"],
    abstract: tags,
    metadata: { info: { Title: "draft3.dvi" } },
  });
  expect(wordsOf(pdf.tree)).not.toContain("Rorqual");
});

test("numbers give headings their levels", async () => {
  const page = sections(
    ["{B 1 Tags}", 12],
    ["{I 1.1 Cups}"],
    ["{I 1.1.1 Glue}"],
    ["{B 2 Boats}", 12],
    ["{B References}", 12],
  );
  expect(headingsIn(await blocksOf([[TITLE, ...page]]))).toEqual([
    "## 1 Tags",
    "### 1.1 Cups",
    "#### 1.1.1 Glue",
    "## 2 Boats",
    "## References",
  ]);
});

test("without numbers the type gives them, and a chart's label is no heading", async () => {
  const page = sections(
    ["{B Tags}", 13],
    ["{B Cups}"],
    ["{I Glue}"],
    ["{I Foam}"],
    ["{B Radio}"],
    ["{B Boats}", 13],
  );
  const chart = [line(400, 620, "{B Depth}"), line(72, 700, "Figure 1: One dive.", 8)];
  expect(headingsIn(await blocksOf([[TITLE, ...page, ...chart]]))).toEqual([
    "## Tags",
    "### Cups",
    "#### Glue",
    "#### Foam",
    "### Radio",
    "## Boats",
  ]);
});

test("widely spaced letters make words again", async () => {
  const page = sections(
    ["{B 1 | TAGS}", 12],
    ["{B M AT E R I A L S A N D M E T H O D S}", 12],
    ["a b c d e"],
  );
  const blocks = await blocksOf([[TITLE, ...page]]);
  expect(blocks).toEqual([
    "## 1 | TAGS",
    tags,
    "## MATERIALS AND METHODS",
    lunge,
    "a b c d e",
    tags,
  ]);
});

test("a numbered heading is parted from the paragraph that it opens", async () => {
  const page = [
    TITLE,
    column(72, 200, TAGS),
    column(72, 250, [`1.1. {B Drag.} ${LUNGE[0]}`, ...LUNGE.slice(1)]),
  ];
  expect(await blocksOf([page])).toEqual([tags, "### 1.1. Drag.", lunge]);
});

test("the outline names headings that the type does not show", async () => {
  const objects = [
    "<</First 4 0 R/Last 4 0 R>>",
    "<</Title(Tags)/Parent 3 0 R/Dest[@1/Fit]/First 5 0 R/Last 5 0 R>>",
    "<</Title(Cups)/Parent 4 0 R/Dest[@1/Fit]>>",
  ];
  const blocks = await blocksOf([sections(["Tags"], ["Cups"])], {
    objects,
    catalog: "/Outlines 3 0 R",
  });
  expect(blocks).toEqual(["## Tags", tags, "### Cups", lunge]);
});

test("tags name headings, and items whose bullets are shapes", async () => {
  const roles = ["H2", "P", "LI"];
  const drawn = [...sections(["Tags"]), line(90, 250, "A spare cup")].map(
    (it, at) => `/Span<</MCID ${at}>>BDC ${it} EMC`,
  );
  const kids = "[4 0 R 5 0 R 6 0 R]";
  const objects = [
    `<</Type/StructTreeRoot/K${kids}/ParentTree<</Nums[0${kids}]>>>>`,
    ...roles.map((role, at) => `<</Type/StructElem/S/${role}/P 3 0 R/Pg @1/K ${at}>>`),
  ];
  expect(await blocksOf([drawn], { objects, catalog: "/StructTreeRoot 3 0 R" })).toEqual([
    "### Tags",
    tags,
    "- A spare cup",
  ]);
});

test("lists keep their numbers and their nesting", async () => {
  const items = [
    line(80, 250, "1. Find a whale."),
    line(95, 262, "• Look for the blow."),
    line(95, 274, "• Wait."),
    line(80, 286, "2. Fix the tag."),
  ];
  expect(await blocksOf([[column(72, 200, TAGS), ...items, column(72, 310, LUNGE)]])).toEqual([
    tags,
    "1. Find a whale.\n   - Look for the blow.\n   - Wait.\n2. Fix the tag.",
    lunge,
  ]);
});

test("code keeps its indentation and its empty lines", async () => {
  const code = [
    line(90, 250, "{C for tag in tags:}"),
    line(114, 262, "{C read(tag)}"),
    line(90, 286, "{C done = 1}"),
  ];
  const page = [
    column(72, 200, TAGS),
    ...code,
    line(72, 310, "Call {C read} on {I each} tag, {B once}."),
  ];
  expect(await blocksOf([page])).toEqual([
    tags,
    "```\nfor tag in tags:\n    read(tag)\n\ndone = 1\n```",
    "Call `read` on *each* tag, **once**.",
  ]);
});

test("a table keeps its cells, one of them on two lines", async () => {
  const row = (y: number, ...cells: string[]) =>
    cells.map((cell, at) => column(72 + 90 * at, y, cell.split("/"))).join("\n");
  const rows = [
    row(270, "Whale", "Food", "Metres"),
    row(286, "Blue", "Krill", "30"),
    row(302, "Fin", "Krill and/small fish", "26"),
  ];
  const [, caption, table] = await blocksOf([
    [column(72, 200, TAGS), line(72, 250, "Table 1: Sizes."), ...rows],
  ]);
  expect(caption).toBe("Table 1: Sizes.");
  expect(table!.replace(/ +/g, " ").split("\n").toSpliced(1, 1)).toEqual([
    "| Whale | Food | Metres |",
    "| Blue | Krill | 30 |",
    "| Fin | Krill and small fish | 26 |",
  ]);
});

test("a table that goes on over a page is one, with its header once", async () => {
  const rows = (top: number, ...names: string[]) =>
    ["Whale", ...names].flatMap((name, at) =>
      ["", " food", " size"].map((it, cell) => line(72 + 90 * cell, top + 16 * at, name + it)),
    );
  const { tree } = await convertPdf(
    makePdf([[column(72, 200, TAGS), ...rows(400, "Blue", "Fin")], rows(200, "Sei")]),
  );
  const [, table] = tree.children as [unknown, Table];
  expect(table.children.map((row) => wordsOf(row.children[0]!))).toEqual([
    "Whale",
    "Blue",
    "Fin",
    "Sei",
  ]);
});

test("a footnote goes to the end, and a power stays a power", async () => {
  const page = [
    column(72, 200, TAGS),
    line(72, 250, "The mouth{^ 2} opens to 12 m{^ 2} in a second."),
    line(72, 700, "{^ 2}Of a blue whale.", 8),
  ];
  expect(await blocksOf([page, [column(72, 200, LUNGE)]])).toEqual([
    tags,
    "The mouth[^1] opens to 12 m<sup>2</sup> in a second.",
    lunge,
    "[^1]: Of a blue whale.",
  ]);
});

test("a link keeps its words, unless it would run a script", async () => {
  const link = (y: number, url: string) =>
    `<</Subtype/Link/Rect[104 ${789 - y} 135 ${801 - y}]/A<</S/URI/URI(${url})>>>>`;
  const page = [200, 230].map((y) => line(72, y, "See the tag data, which is free."));
  const marks = [[link(200, "https://sea.example/tags"), link(230, "javascript:void 0")]];
  expect(await blocksOf([page], { marks })).toEqual([
    "See the [tag data](https://sea.example/tags), which is free.",
    "See the tag data, which is free.",
  ]);
});

test("highlights and comments come with their colours and pages, in reading order", async () => {
  const highlight =
    "<</Subtype/Highlight/Rect[70 577 400 601]/C[0.4 0.6 1]/Contents(How long?)" +
    "/QuadPoints[70 601 400 601 70 589 400 589 70 589 400 589 70 577 400 577]>>";
  const note = (y: number, text: string) =>
    `<</Subtype/Text/Rect[20 ${y} 40 ${y + 20}]/Contents(${text})>>`;
  const pages = [
    [column(72, 200, TAGS)],
    [column(72, 200, ["It came off by it-", "self at night.", "We slept."])],
  ];
  const marks = [[], [note(100, "Last"), highlight, note(700, "First")]];
  expect((await convertPdf(makePdf(pages, { marks }))).highlights).toEqual([
    { text: "", comment: "First", colour: "yellow", page: 2 },
    { text: "It came off by itself at night.", comment: "How long?", colour: "blue", page: 2 },
    { text: "", comment: "Last", colour: "yellow", page: 2 },
  ]);
});

test.each([
  ["90ms-RKSJ-H", "82ad82b682e7"],
  ["UniJIS-UCS2-H", "304f30583089"],
])("Japanese in %s is read with pdf.js's maps", async (encoding, codes) => {
  const fonts =
    `/J<</Type/Font/Subtype/Type0/BaseFont/HeiseiMin-W3/Encoding/${encoding}/DescendantFonts[<</Type/Font` +
    "/Subtype/CIDFontType0/BaseFont/HeiseiMin-W3/FontDescriptor<</FontName/HeiseiMin-W3/Flags 6>>" +
    "/CIDSystemInfo<</Registry(Adobe)/Ordering(Japan1)/Supplement 2>>>>]>>";
  const characterMap = async (name: string) =>
    new Uint8Array(readFileSync(`node_modules/pdfjs-dist/cmaps/${name}.bcmap`));
  const pdf = makePdf([[`BT /J 10 Tf 72 500 Td <${codes}> Tj ET`]], { fonts });
  expect(wordsOf((await convertPdf(pdf, { characterMap })).tree)).toBe("くじら");
});

test.each([
  ["eﬃcient ﬂow", "efficient flow"],
  ["Schr¨odinger, na¨ıve", "Schrödinger, naïve"],
  ["de\x1cne", "define"],

  ["run `ls` in m²", "run `ls` in m²"],
])("%j is typed as %j", (drawn, typed) => {
  expect(plainCharacters(drawn)).toBe(typed);
});
