// Scores the conversion of a folder of PDFs. docs/pdf-conversion.md says what the folder holds.
import type { Nodes } from "mdast";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { walk, wordsOf } from "../../lib/core/notes/text/tree";
import { convertPdf } from "../../lib/extract/pdf/convert-pdf";
import { groupBy } from "../../lib/extract/pdf/measures";
import { f1, headingKey, runsOfFour } from "./scores";

interface Answer {
  title: string;
  text: string;
  headings: string[];
}

const COLUMNS = ["Text", "pdftotext", "Headings", "Title"];

function textOf(node: Nodes): string {
  const holdsBlocks =
    "children" in node && !["paragraph", "heading", "tableCell"].includes(node.type);
  return holdsBlocks ? node.children.map(textOf).join("\n") : wordsOf(node);
}

/** A figure for each column, where the answer has that part. */
async function score(file: string): Promise<(number | undefined)[]> {
  const answer = JSON.parse(readFileSync(file.replace(/pdf$/, "json"), "utf8")) as Answer;
  const { tree, title } = await convertPdf(readFileSync(file));
  const headings: string[] = [];
  walk(tree, (node) => node.type === "heading" && headings.push(wordsOf(node)));
  const right = runsOfFour(`${answer.title}\n${answer.text}`);
  const peer = (): string =>
    execFileSync("pdftotext", ["-q", file, "-"], { encoding: "utf8", maxBuffer: 1e9 });
  return [
    answer.text ? f1(runsOfFour(`${title}\n${textOf(tree)}`), right) : undefined,
    answer.text ? f1(runsOfFour(peer()), right) : undefined,
    answer.headings.length > 0
      ? f1(headings.map(headingKey), answer.headings.map(headingKey))
      : undefined,
    answer.title ? +(headingKey(title) === headingKey(answer.title)) : undefined,
  ];
}

function printRow(name: string, rows: (number | undefined)[][]): void {
  const means = COLUMNS.map((_, column) => {
    const figures = rows.flatMap((row) => row[column] ?? []);
    return figures.length > 0 ? (figures.reduce((a, b) => a + b) / figures.length).toFixed(3) : "";
  });
  console.log(`| ${[name, ...means].join(" | ")} |`);
}

const [given, pattern = ""] = process.argv.slice(2);
if (!given) {
  console.error("Usage: npm run score-pdfs -- FOLDER [PATTERN]");
  process.exit(2);
}
const folder = resolve(process.env.INIT_CWD ?? ".", given);
const names = readdirSync(folder).filter(
  (it) => it.endsWith(".pdf") && new RegExp(pattern).test(it),
);
console.log(`| PDF | ${COLUMNS.join(" | ")} |\n|${" --- |".repeat(COLUMNS.length + 1)}`);
const scores = new Map<string, (number | undefined)[]>();
for (const name of names) {
  scores.set(name, await score(join(folder, name)));
  printRow(name, [scores.get(name)!]);
}
for (const [group, members] of groupBy(names, (name) => name.split("-")[0]))
  printRow(
    `Mean of ${members.length}, ${group}`,
    members.map((name) => scores.get(name)!),
  );
