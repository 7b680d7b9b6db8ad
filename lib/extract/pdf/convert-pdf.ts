import type { ConvertedPdf, PdfOptions } from "./converted";
import { layOut } from "./layout/lay-out";
import type { Block, Line } from "./model";
import { readContents } from "./read/contents";
import { withPdf } from "./read/open";
import { pauses } from "./read/pause";
import { joinContinuations, joinTables } from "./structure/continuations";
import { markFootnotes } from "./structure/footnotes";
import {
  abstractBlocks,
  authorsIn,
  byline,
  masthead,
  statedTitle,
  titleBlocks,
} from "./structure/front";
import { withHeadings } from "./structure/headings/mark";
import { markItems } from "./structure/items";

import { ABSTRACT } from "./wording";
import { highlightsIn } from "./write/highlights";
import { joinLines, learnLineEnds } from "./write/line-ends";
import { treeOf } from "./write/tree";

/** A line's text without the marks of footnotes at its end. */
function withoutMarks({ spans }: Line): string {
  const end = spans.findLastIndex((span) => span.script !== "sup" && !/^[*∗⋆†‡]+$/.test(span.text));
  return spans
    .slice(0, end + 1)
    .map((span) => (span.spaced ? ` ${span.text}` : span.text))
    .join("");
}

/** Converts a PDF, and leaves its bytes as they are. Throws a `PdfRefusal` that names the cause. */
export async function convertPdf(
  bytes: Uint8Array,
  options: PdfOptions = {},
): Promise<ConvertedPdf> {
  const pause = pauses(options.signal);
  const contents = await withPdf(bytes, options, (pdf) => readContents(pdf, options, pause));
  const { blocks: found, body, firstPageLines } = await layOut(contents.pages, pause);
  const lines = found.flatMap((block) => block.lines);
  const jointOf = learnLineEnds(lines.map((line) => line.text));
  const plainText = (blocks: Block[]): string =>
    joinLines(
      blocks.flatMap((block) => block.lines.map(withoutMarks)),
      jointOf,
    );

  const stated = statedTitle(contents.metadata);
  const title = titleBlocks(found, stated, body);
  const front = byline(found, title);
  const authors = authorsIn(front);
  markFootnotes(found, body);
  await pause();
  let blocks = found.filter((block) => !title.includes(block));
  blocks = withHeadings(blocks, contents.bookmarks, [...masthead(found, title), ...front], body);
  markItems(blocks);
  blocks = joinTables(joinContinuations(blocks, body));
  await pause();

  return {
    tree: treeOf(blocks, { body, jointOf }),
    title: plainText(title) || stated,
    pages: contents.count,
    metadata: contents.metadata,
    firstPageLines,
    firstPageLinks: [...new Set(contents.pages[0]!.spans.flatMap((span) => span.url ?? []))],
    authors,
    abstract: plainText(abstractBlocks(blocks, body))
      .replace(ABSTRACT, "")
      .replace(/^[\s.:–—-]+/, ""),
    highlights: highlightsIn(contents.highlights, lines, jointOf),
    notices: contents.notices,
  };
}
