import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { EXPORTS } from "../../../lib/review/export-words";
import { wordWith } from "./word";

const TEXTS = [
  "=SUM(A1)",
  " +1",
  "-+a,=b;@c",
  "-ness",
  "@cmd",
  "007",
  "TRUE",
  "Mar-1",
  "#tag",
  '"a\tb"',
  "<img src=x>",
  "a\r\n* b :x:",
  "## [a](b)",
  "#+include: x",
];
const words = TEXTS.map(wordWith);

test("each word is one row of three cells, and no cell is a formula, number or date", () => {
  const rows = EXPORTS.anki.write(words).trimEnd().split("\n").slice(4);
  expect(rows.map((row) => row.split("\t").length)).toEqual(TEXTS.map(() => 3));
  for (const cell of rows.flatMap((row) => row.split("\t"))) {
    expect(cell).not.toMatch(/^[\s=+\-@#\d]|[,;][=+\-@]|"|\r|<img/);
  }
  const bare = ["TRUE", "Mar-1", "1e5"].map((text) => ({ ...wordWith(text), sightings: [] }));
  expect(EXPORTS.anki.write(bare)).toMatch(/&#84;RUE\t.*\n&#77;ar-1\t.*\n&#49;e5\t/);
});

interface Block {
  t: string;
  c: [level: number];
}

test.each([
  ["org", "org", [1, 2]],
  ["markdown", "gfm", [2]],
] as const)("in %s, pandoc finds only our own headings", (name, reader, levels) => {
  const input = EXPORTS[name].write(words);
  const json = execFileSync("pandoc", ["-f", reader, "-t", "json"], { input }).toString();
  const headings = (JSON.parse(json).blocks as Block[]).filter(({ t }) => t === "Header");
  expect(headings.map(({ c }) => c[0])).toEqual(words.flatMap(() => levels));
  expect(json).not.toMatch(/"Image"|"RawBlock"|"RawInline"/);
});
