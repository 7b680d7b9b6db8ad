import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import puppeteer from "puppeteer-core";
import { findBrowser } from "../companion/browser/find-browser";
import { chromiumFlags } from "../companion/browser/launch-flags";
import { convertPdf } from "../lib/extract/pdf/convert-pdf";
import { withPdf } from "../lib/extract/pdf/read/open";
import type { Row } from "./row";
import { median } from "./timing";

const ROUNDS = 7;
const STYLE = "main { columns: 2; font: 10pt serif; text-align: justify } h2 { font-size: 12pt }";

/** A paper in two columns, with about a page for each section. */
function paper(sections: number): string {
  const parts = Array.from({ length: sections }, (_, at) => {
    const prose = `<p>${`Boat ${at} goes out at dawn, and comes back with <i>full</i> holds. `.repeat(9)}</p>`;
    const row = `<tr><td>Herring<td>${at}<td>tonnes</tr>`;
    return `<h2>${at + 1} The catch</h2>${prose.repeat(5)}<ul>${"<li>Mend the nets.".repeat(4)}</ul>
      <pre>weigh(catch)\n  sell(catch)</pre><table cellpadding=6>${row.repeat(4)}</table>
      <p>See <a href="https://sea.example/${at}">the log</a>.</p>${prose.repeat(4)}`;
  });
  return `<style>${STYLE}</style><h1>A year of fishing</h1><main>${parts.join("")}</main>`;
}

async function printed(pages: string[]): Promise<Uint8Array[]> {
  const found = findBrowser("chromium");
  if (!found) throw new Error("The benchmark needs Chromium. Install it or set BALEEN_CHROMIUM.");
  const browser = await puppeteer.launch({
    executablePath: found.path,
    pipe: true,
    args: chromiumFlags(true),
  });
  try {
    const tab = await browser.newPage();
    const files: Uint8Array[] = [];
    for (const html of pages) {
      await tab.setContent(html);
      files.push(await tab.pdf({ outline: true, timeout: 0 }));
    }
    return files;
  } finally {
    await browser.close();
  }
}

const bareText = (bytes: Uint8Array): Promise<void> =>
  withPdf(bytes, {}, async (pdf) => {
    for (let number = 1; number <= pdf.numPages; number++)
      await (await pdf.getPage(number)).getTextContent();
  });

/** The median milliseconds of each job, run in turn. */
async function inTurn(jobs: (() => Promise<unknown>)[]): Promise<number[]> {
  const times = jobs.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, job] of jobs.entries()) {
      const start = performance.now();
      await job();
      times[index]!.push(performance.now() - start);
    }
  }
  return times.map(median);
}

async function besideBare(name: string, files: Uint8Array[]): Promise<Row> {
  let [ours, peer] = [0, 0];
  for (const file of files) {
    const [converting = 0, bare = 0] = await inTurn([() => convertPdf(file), () => bareText(file)]);
    [ours, peer] = [ours + converting, peer + bare];
  }
  return { name, ours, peerName: "pdf.js's bare text extraction", peer, unit: "ms", target: 1.5 };
}

export async function measure({ pages }: { pages?: string }): Promise<Row[]> {
  const [short, long] = (await printed([paper(10), paper(100)])) as [Uint8Array, Uint8Array];
  const names = pages ? readdirSync(pages).filter((name) => name.endsWith(".pdf")) : [];
  const given = names.map((name) => readFileSync(join(pages!, name)));
  const rows = [await besideBare("Convert a tagged PDF of 10 sections", [short])];
  if (given.length > 0) rows.push(await besideBare(`Convert ${given.length} PDFs`, given));
  const [ours = 0, peer = 0] = await inTurn([() => convertPdf(long), () => convertPdf(short)]);
  const name = "Convert a PDF with ten times the pages";
  return [...rows, { name, ours, peerName: "the shorter PDF", peer, unit: "ms", target: 12 }];
}
