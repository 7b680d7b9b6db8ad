import { lineOf } from "../layout/lines";
import { firstOf, widthOf } from "../measures";
import type { Block, Span, Tag } from "../model";
import { BULLET } from "../wording";

const NUMBER = /^\d{1,3}[.)]\s/;

function without(spans: Span[], length: number): Span[] {
  return spans.flatMap((span) => {
    const text = span.text.slice(Math.max(0, length));
    const left = span.right - (widthOf(span) * text.length) / span.text.length;
    length -= span.text.length;
    return text.trim() ? [{ ...span, text: text.trimStart(), left }] : [];
  });
}

/** Marks the items of lists, and takes their bullets and numbers out of their text. */
export function markItems(blocks: Block[]): void {
  for (const block of blocks.filter(({ kind }) => kind === "contents"))
    block.marker = { text: "", left: firstOf(block).left - 1 };
  const opened = new Set<Tag>();
  for (const block of blocks.filter(({ kind }) => kind === "text")) {
    const line = firstOf(block);
    const { tag, script, font } = line.spans[0]!;
    const text = (BULLET.exec(line.text) ?? NUMBER.exec(line.text))?.[0].trim() ?? "";
    // A browser draws its bullets as shapes, so only the tags tell of them.
    const isTagged = tag?.role === "LI" && !opened.has(tag);
    if (tag) opened.add(tag);
    const isSign = font.math && /^[−∗·]/.test(text) && line.font.math;
    if (text ? script || isSign : !isTagged) continue;
    const spans = without(line.spans, text.length);
    if (spans.length === 0) continue;
    block.kind = "item";
    block.marker = { text, left: text ? line.left : line.left - line.size };
    block.lines[0] = lineOf(spans, line.page);
  }
}
