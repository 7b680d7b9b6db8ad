import fc from "fast-check";
import { expect, test } from "vitest";
import { convertPdf } from "../../../../lib/extract/pdf/convert-pdf";
import { joinLines, learnLineEnds } from "../../../../lib/extract/pdf/write/line-ends";
import { column, line, makePdf } from "./make-pdf";
import { blocksOf, lunge, LUNGE, tags, TAGS } from "./samples";

const CAPTION =
  "Figure 1: A blue whale, seen from the boat as it rolls to one side and opens its jaws below the swarm.";

test("columns are read in order, in whatever order they were drawn", async () => {
  const parts = [
    column(72, 100, TAGS),
    column(320, 100, LUNGE),
    line(72, 300, CAPTION),
    column(72, 400, LUNGE),
    column(320, 400, TAGS),
  ];
  await fc.assert(
    fc.asyncProperty(fc.shuffledSubarray(parts, { minLength: 5 }), async (drawn) => {
      expect(await blocksOf([drawn])).toEqual([tags, lunge, CAPTION, lunge, tags]);
    }),
    { seed: 1, numRuns: 25 },
  );
});

test("a caption that is drawn last does not let the next column in early", async () => {
  const drawn = [column(72, 500, TAGS), column(320, 100, LUNGE), line(72, 400, "Figure 1: A tag.")];
  expect(await blocksOf([drawn])).toEqual(["Figure 1: A tag.", tags, lunge]);
});

test("columns that are drawn straight across are parted", async () => {
  const [left, right] = [
    [...TAGS, ...TAGS],
    [...LUNGE, ...LUNGE],
  ];
  const drawn = left.flatMap((text, at) => [
    line(72, 100 + 12 * at, text),
    line(330, 100 + 12 * at, right[at]!),
  ]);
  expect((await blocksOf([drawn])).join(" ")).toBe([tags, tags, lunge, lunge].join(" "));
});

test("a paragraph is whole across a column, a page and a float", async () => {
  const pages = [
    [column(72, 700, TAGS.slice(0, 1)), column(320, 100, TAGS.slice(1, 2))],
    [line(72, 300, CAPTION, 8), column(72, 340, TAGS.slice(2))],
  ];
  expect(await blocksOf(pages)).toEqual([tags, CAPTION]);
});

test("running heads, page numbers and a stamp leave the text, and stay among the first page's lines", async () => {
  const stamp = "BT /R 18 Tf 0 1 -1 0 30 300 Tm (arXiv:2401.01234v2) Tj ET";
  const pages = ["Tags", "Boats", "Krill", "Song"].map((section, at) => [
    line(72, 50, "Journal of Baleen Studies", 8),
    line(500, 50, section, 8),
    column(72, 200, at % 2 ? LUNGE : TAGS),
    line(300, 750, `${101 + at}`),
    at ? "" : stamp,
  ]);
  expect(await blocksOf(pages)).toEqual([tags, lunge, tags, lunge]);
  const { firstPageLines } = await convertPdf(makePdf(pages));
  expect(firstPageLines).toEqual(
    expect.arrayContaining(["Journal of Baleen Studies Tags", "arXiv:2401.01234v2"]),
  );
});

test("a manuscript's line numbers go", async () => {
  const lines = [TAGS, LUNGE, TAGS, LUNGE, TAGS, LUNGE].flat();
  const drawn = lines.flatMap((text, at) => [
    line(40, 200 + 12 * at, `${at + 11}`, 6),
    line(72, 200 + 12 * at, text),
  ]);
  expect((await blocksOf([drawn])).join(" ")).toBe(lines.join(" "));
});

test("a page that lies on its side is read, and so is a label that does", async () => {
  const turned = [
    "0 1 -1 0 792 0 cm",
    column(72, 300, TAGS),
    "BT /R 8 Tf 0 1 -1 0 100 300 Tm (Depth) Tj ET",
  ];
  expect(await blocksOf([turned])).toEqual([tags, "Depth"]);
});

test("a drop capital, and words drawn twice to look bold, are read once", async () => {
  const cap = [
    line(72, 112, "T", 28),
    column(90, 100, [TAGS[0]!.slice(1), TAGS[1]!]),
    line(72, 124, TAGS[2]!),
  ];
  const twice = [line(72, 200, "Thank you."), line(72.3, 200, "Thank you.")];
  expect(await blocksOf([[...cap, ...twice]])).toEqual([tags, "Thank you."]);
});

test.each([
  ["a broken word", "the ani-", "mal dives", "the animal dives"],
  ["a compound that the text has elsewhere", "a deep-", "sea dive", "a deep-sea dive"],
  ["a compound of two of its words", "a krill-", "eating whale", "a krill-eating whale"],
  ["a name", "the Navier-", "Stokes flow", "the Navier-Stokes flow"],
  ["a shared ending", "the pre-", "and post-dive rest", "the pre- and post-dive rest"],
  ["a range", "pages 10–", "12", "pages 10–12"],
  [
    "an address",
    "at https://sea.example/",
    "tags/blue.html",
    "at https://sea.example/tags/blue.html",
  ],
  ["Japanese", "鯨は海に", "住む", "鯨は海に住む"],
])("the end of a line in %s", (_, before, after, whole) => {
  const jointOf = learnLineEnds(["On a deep-sea dive it finds krill and is eating them."]);
  expect(joinLines([before, after], jointOf)).toBe(whole);
});

test("a word is joined where the PDF hides its hyphens", () => {
  const lines = [
    "so the animal and its calf",
    ...Array(3).fill(["we saw the ani", "mal dive"]).flat(),
  ];
  expect(joinLines(["a rorq", "ual and", "its calf"], learnLineEnds(lines))).toBe(
    "a rorqual and its calf",
  );
});
