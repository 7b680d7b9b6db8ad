// Blocks that might be headings, and what speaks for each.
import { piecesOf } from "../../layout/lines";
import { standsOut } from "../../layout/paragraphs";
import { extentOf, firstOf, groupBy, lastOf, middleOf, sameSize, textOf } from "../../measures";
import type { Block, Body } from "../../model";
import {
  BULLET,
  inCapitals,
  isUsualHeading,
  startsLower,
  UNSPACED,
  wordCount,
} from "../../wording";
import { isProse } from "../front";
import { numberOf, styleOf } from "./looks";

export interface Candidate {
  block: Block;
  /** It stands and reads as a heading does. */
  fits: boolean;
  isApart: boolean;
  isNumbered: boolean;
  /** Its words are those of a common heading, such as "References". */
  isUsual: boolean;
  isLarge: boolean;
  isSentence: boolean;
}

const NEVER =
  /@|^(theorem|lemma|proof|definition|corollary|proposition|remark|key ?words|index terms|copyright|doi)\b.*[\d.:]|^(note|tip|warning|caution|important|open access|article info|citation|correspondence):?$|[=©]|[,;，。、]$/i;

/** The gap above a block in lines, and much at the top of a column. */
function spaceAbove(block: Block, last: Block | undefined, body: Body): number {
  const [line, above] = [firstOf(block), last && lastOf(last)];
  if (above?.page !== line.page || line.y < above.y - 3 * line.size) return Infinity;
  return (line.y - above.y) / body.leading(body.size);
}

function mayHead(block: Block, body: Body): boolean {
  const [line, text] = [firstOf(block), block.lines.length > 3 ? "" : textOf(block)];
  if (
    block.kind !== "text" ||
    !/\p{L}{2}/u.test(text) ||
    wordCount(text) > 28 ||
    text.length > (UNSPACED.test(text) ? 60 : 220)
  )
    return false;
  const isItem =
    BULLET.test(text) && !(inCapitals(text) && standsOut(line, body) && text.length > 9);
  if (NEVER.test(text) || isItem || line.size < 0.78 * body.size || line.font.math) return false;
  const gaps = line.spans.filter(
    (span, index) => index > 1 && span.left - line.spans[index - 1]!.right > 2 * line.size,
  );
  if (
    gaps.length > 0 ||
    (line.spans.length === 2 &&
      !numberOf(block) &&
      line.spans[1]!.left - line.spans[0]!.right > 3 * line.size)
  )
    return false;
  if (line.size > 1.07 * body.size || inCapitals(text)) return true;
  return (
    block.lines.every((it) => standsOut(it, body)) ||
    isUsualHeading(text) ||
    /\d\.\d/.test(numberOf(block) ?? "")
  );
}

/** Whether text follows that a heading here would belong to, unlike a label in a figure. */
function leadsText(blocks: Block[], index: number, maybe: Set<Block>, body: Body): boolean {
  const line = firstOf(blocks[index]!);
  const after = blocks.slice(index + 1, index + 5);
  const next = after.find((block) => !maybe.has(block) && block.kind !== "heading");
  const alike = after
    .slice(0, 2)
    .filter((block) => styleOf(block) === styleOf(blocks[index]!) && !numberOf(block));
  if (!next || (after.indexOf(next) > 1 && alike.length > 1)) return false;
  const below = firstOf(next);
  if (below.size > 1.1 * line.size && !sameSize(below.size, body.size)) return false;
  const above = blocks[index - 1];
  const isInCaption =
    above?.kind === "caption" &&
    textOf(above).length < 12 &&
    spaceAbove(blocks[index]!, above, body) < 1.6;
  if (isInCaption || (next.kind === "caption" && line.size < 1.12 * body.size)) return false;
  const isRow =
    next.kind === "table" || piecesOf(below.spans, 2).length > 1 || below.text.length < 25;
  if (isRow && line.size < 0.95 * body.size) return false;
  if (below.page !== line.page || below.y < line.y - 3 * line.size)
    return line.size >= 0.97 * body.size && !startsLower(below.text);
  const column = extentOf(next.lines);
  const isAligned =
    Math.abs(line.left - column.left) < 4.5 * body.size ||
    Math.abs(middleOf(line) - middleOf(column)) < 2 * body.size;
  const isText = below.text.length > 24 || sameSize(below.size, body.size) || next.kind === "code";
  return (
    isText &&
    (isAligned || line.size > 1.3 * body.size) &&
    firstOf(after[0]!).y - lastOf(blocks[index]!).y < 6 * line.size
  );
}

/** Whether a line at the text's margin is a term, with its definition indented under it. */
function isTerm(block: Block, next: Block | undefined, margins: Set<number>, body: Body): boolean {
  const line = firstOf(block);
  if (next?.kind !== "text" || line.size > 1.04 * body.size || numberOf(block)) return false;
  const indent = (extentOf(next.lines).left - line.left) / body.size;
  return (
    margins.has(Math.round(line.left)) && indent > (next.lines.length > 1 ? 1.4 : 2.4) && indent < 9
  );
}

/** Where many paragraphs of running text start. */
function marginsOf(blocks: Block[]): Set<number> {
  const lefts = blocks.filter(isProse).map((block) => Math.round(lastOf(block).left));
  const groups = [...groupBy(lefts, (left) => left)];
  return new Set(
    groups.flatMap(([left, group]) => (group.length > lefts.length / 12 ? [left] : [])),
  );
}

function shortlist(blocks: Block[], front: Block[], body: Body): Set<Block> {
  const margins = marginsOf(blocks);
  // Where chapters are numbered in large type, "1." in small type opens an item of a list.
  const chapters = blocks.filter(
    (it) => firstOf(it).size > 1.25 * body.size && /^(\w+ )?\d+\.?$/.test(numberOf(it) ?? ""),
  );
  const isItem = (block: Block): boolean =>
    chapters.length > 2 &&
    firstOf(block).size <= 1.12 * body.size &&
    /^\d+\. /.test(firstOf(block).text);
  const maybe = new Set(
    blocks.filter(
      (block, index) =>
        mayHead(block, body) && !isItem(block) && !isTerm(block, blocks[index + 1], margins, body),
    ),
  );
  // What seems the end of the byline may be the first heading, if later ones look the same.
  const later = new Set([...maybe].filter((block) => !front.includes(block)).map(styleOf));
  for (const block of front)
    if (block !== front.at(-1) || !later.has(styleOf(block))) maybe.delete(block);
  return maybe;
}

export function candidatesIn(blocks: Block[], front: Block[], body: Body): Candidate[] {
  const maybe = shortlist(blocks, front, body);
  return blocks.flatMap((block, index) => {
    if (!maybe.has(block)) return [];
    const [line, text, last] = [firstOf(block), textOf(block), blocks[index - 1]];
    const isApart =
      !last || spaceAbove(block, last, body) > 1.2 || maybe.has(last) || last.kind === "heading";
    const isLarge = line.size > 1.12 * body.size;
    const [isNumbered, isUsual] = [!!numberOf(block), isUsualHeading(text)];
    const isSentence = /[.:]$/.test(text) || startsLower(text);
    const fits =
      leadsText(blocks, index, maybe, body) &&
      (isApart || line.font.bold) &&
      (!isSentence || isNumbered || isLarge);
    return [{ block, fits, isApart, isNumbered, isUsual, isLarge, isSentence }];
  });
}
