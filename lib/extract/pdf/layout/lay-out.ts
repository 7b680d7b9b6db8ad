import type { Block, Body, Page } from "../model";
import type { Pause } from "../read/pause";
import { PdfRefusal } from "../../../core/pages/pdf-refusal";
import { bodyOf } from "./body";
import { dropLineNumbers } from "./line-numbers";
import { linesOf } from "./lines";
import { inReadingOrder } from "./order";
import { paragraphsOf } from "./paragraphs";
import { plainRaisedDigits } from "./raised-digits";
import { runningHeads } from "./running-heads";
import { closeUpLetters } from "./spaced-letters";
import { withTables } from "./tables";

export interface Layout {
  /** In reading order, and each on one page. */
  blocks: Block[];
  body: Body;
  firstPageLines: string[];
}

async function eachPage<Result>(
  pages: Page[],
  pause: Pause,
  work: (page: Page, index: number) => Result,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const [index, page] of pages.entries()) {
    await pause();
    results.push(work(page, index));
  }
  return results;
}

export async function layOut(pages: Page[], pause: Pause): Promise<Layout> {
  dropLineNumbers(pages);
  closeUpLetters(pages);
  plainRaisedDigits(pages);
  const lines = await eachPage(pages, pause, (page) => linesOf(page.spans, page.number));
  const body = bodyOf(lines.flat());
  const heads = runningHeads(pages, lines, body);
  const blocks = await eachPage(pages, pause, ({ turned, number }, index) => {
    const upright = inReadingOrder(lines[index]!.filter((line) => !heads.has(line)));
    return [upright, ...turned.map((spans) => linesOf(spans, number))]
      .flatMap((part) => withTables(part, body))
      .flatMap((block) => (block.rows ? [block] : paragraphsOf(block.lines, body)));
  });
  // A library's scans may have a stamp or a number on each page, and no other text.
  if (blocks.every((page) => page.length === 0)) throw new PdfRefusal("scan");
  const { turned, stamps, number } = pages[0]!;
  const aside = [...turned, ...stamps].flatMap((spans) => linesOf(spans, number));
  const firstPageLines = [...inReadingOrder(lines[0]!), ...aside].map((line) => line.text);
  return { blocks: blocks.flat(), body, firstPageLines };
}
