// Headings that only their type shows, and the levels of all.
import { piecesOf } from "../layout/lines";
import { standsOut } from "../layout/paragraphs";
import {
  commonest,
  extentOf,
  firstOf,
  groupBy,
  lastOf,
  middleOf,
  sameSize,
  share,
  textOf,
} from "../measures";
import type { Block, Body, Line } from "../model";
import {
  BULLET,
  inCapitals,
  isUsualHeading,
  SECTION_NUMBER,
  startsLower,
  UNSPACED,
  wordCount,
} from "../wording";
import { isProse } from "./front";
import { withRunIns } from "./run-in-headings";

const NEVER =
  /@|^(theorem|lemma|proof|definition|corollary|proposition|remark|key ?words|index terms|copyright|doi)\b.*[\d.:]|^(note|tip|warning|caution|important):?$|[=©]|[,;，。、]$/i;
const LABEL = /^(chapter|part|appendix|kapitel|chapitre|capítulo) \w{1,5}$/i;

function styleOf(block: Block): string {
  const { font, size, text } = firstOf(block);
  const face = font.mono
    ? (firstOf(block).spans.find((span) => !span.font.mono)?.font ?? font)
    : font;
  return `${face.name} ${Math.round(size * 2)} ${inCapitals(text) && size < 13}`;
}

function numberOf(block: Block): string | undefined {
  const { text, spans } = firstOf(block);
  const number = SECTION_NUMBER.exec(text)?.[0];
  return number &&
    !spans[0]!.script &&
    /^(?:\p{L}|["“‘.\d]|$)/u.test(text.slice(number.length)) &&
    !/^([a-z]|0)\. /.test(number)
    ? number.trim()
    : undefined;
}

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
  if (NEVER.test(text) || BULLET.test(text) || line.size < 0.78 * body.size || line.font.math)
    return false;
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

/** "Chapter 2" on a line of its own belongs to the heading under it. */
function joinLabels(blocks: Block[], body: Body): Block[] {
  return blocks.filter((block, index) => {
    const [line, next] = [firstOf(block), blocks[index + 1]];
    if (!next || block.lines.length > 1 || next.lines.length > 3) return true;
    const below = firstOf(next);
    const isLabel =
      LABEL.test(line.text.replace(/(?<=^\p{Lu}) (?=\p{Lu})/u, "")) ||
      (/^\d{1,2}$/.test(line.text) && line.size > 1.3 * body.size);
    if (
      !isLabel ||
      below.page !== line.page ||
      below.size < Math.max(1.2 * body.size, Math.min(line.size, 1.6 * body.size))
    )
      return true;
    next.lines.unshift({ ...line, size: below.size, font: below.font });
    return false;
  });
}

function depthOfNumber(block: Block, hasRoman: boolean): number | undefined {
  const number = numberOf(block)?.replace(/[.\s|]+$/, "");
  if (!number) return undefined;
  if (!hasRoman || /[. ]/.test(number)) return number.split(".").length;
  return /^[IVX]+$/.test(number) ? 1 : /^[A-Z]$/.test(number) ? 2 : 3;
}

function prominence({ size, font, text }: Line): number {
  return size + (inCapitals(text) ? 1.2 : 0) + (font.bold ? 0.6 : 0) - (font.italic ? 0.4 : 0);
}

/** A heading with no stated level takes that of its number, of its like, or of its type's rank. */
function setLevels(headings: Block[]): void {
  const hasRoman = headings.some((block) => firstOf(block).text.startsWith("II. "));
  const offsets = headings.flatMap((it) =>
    it.level && depthOfNumber(it, hasRoman) ? [it.level - depthOfNumber(it, hasRoman)!] : [],
  );
  const offset = commonest(offsets, (it) => it) ?? 0;
  for (const block of headings) {
    const depth = depthOfNumber(block, hasRoman);
    if (depth) block.level ??= Math.max(1, depth + offset);
  }
  const styles = [...groupBy(headings, styleOf).values()]
    .map((group) => ({
      group,
      rank: prominence(firstOf(group[0]!)),
      level: commonest(
        group.flatMap((it) => it.level ?? []),
        (it) => it,
      ),
    }))
    .sort((a, b) => b.rank - a.rank);
  let above = 0;
  styles.forEach(({ group, level }, index) => {
    const below = styles.slice(index + 1).find((it) => it.level)?.level ?? Infinity;
    const isUsual = share(group, (block) => isUsualHeading(textOf(block))) > 0.5;
    const own = level ?? (isUsual ? 1 + Math.max(0, offset) : Math.min(above + 1, below));
    for (const block of group) block.level ??= own;
    if (level || group.length > 1 || isUsual) above = Math.max(above, own);
  });
}

/** Marks the headings that the tags and the outline left out. `front` holds the authors' names. */
export function markHeadings(given: Block[], front: Block[], body: Body): Block[] {
  const blocks = joinLabels(given, body);
  const stated = blocks.filter((block) => block.level);
  const statedStyles = new Set(stated.map(styleOf));
  const isOutlined = stated.length > 4 && new Set(stated.map((block) => block.level)).size > 1;
  const margins = marginsOf(blocks);
  const maybe = new Set(
    blocks.filter(
      (block, index) => mayHead(block, body) && !isTerm(block, blocks[index + 1], margins, body),
    ),
  );
  // What seems the end of the byline may be the first heading, if later ones look the same.
  const later = new Set([...maybe].filter((block) => !front.includes(block)).map(styleOf));
  for (const block of front)
    if (block !== front.at(-1) || !later.has(styleOf(block))) maybe.delete(block);
  // Where chapters are numbered in large type, "1." in small type opens an item of a list.
  const hasChapters =
    blocks.filter(
      (it) => firstOf(it).size > 1.25 * body.size && /^(\w+ )?\d+\.?$/.test(numberOf(it) ?? ""),
    ).length > 2;
  const candidates = blocks.flatMap((block, index) => {
    if (!maybe.has(block)) return [];
    const [line, text] = [firstOf(block), textOf(block)];
    const space = spaceAbove(block, blocks[index - 1], body);
    const isApart =
      space > 1.2 || maybe.has(blocks[index - 1]!) || blocks[index - 1]?.kind === "heading";
    const isLarge = line.size > 1.12 * body.size;
    const [isNumbered, isUsual] = [!!numberOf(block), isUsualHeading(text)];
    if (hasChapters && !isLarge && /^\d+\. /.test(text)) return [];
    const isSentence = /[.:]$/.test(text) || startsLower(text);
    const fits =
      leadsText(blocks, index, maybe, body) &&
      (isApart || line.font.bold) &&
      (!isSentence || isNumbered || isLarge);
    return [{ block, fits, isApart, isNumbered, isUsual, isLarge, isSentence }];
  });
  for (const [style, group] of groupBy(candidates, ({ block }) => styleOf(block))) {
    const line = firstOf(group[0]!.block);
    const fitting = group.filter(({ fits }) => fits);
    const isSound = fitting.length >= 0.5 * group.length;
    const isNumbered =
      fitting.filter((it) => it.isNumbered).length >= Math.max(2, fitting.length / 2);
    const isKnown = statedStyles.has(style) || fitting.some((it) => it.isUsual) || isNumbered;
    const isPlain =
      body.isPlain(line.font) && sameSize(line.size, body.size) && !inCapitals(line.text);
    const isStrong = group[0]!.isLarge || line.font.bold;
    const isVaried = new Set(fitting.map(({ block }) => textOf(block))).size > fitting.length / 8;
    const isEnough = isOutlined
      ? isStrong && isVaried && fitting.length > 1 && line.size > 1.03 * body.size
      : isStrong || fitting.length > 1;
    const isStyle = isSound && !isPlain && (isKnown || isEnough);
    for (const each of group) {
      const isSure =
        each.isApart &&
        (each.isUsual
          ? !each.isSentence
          : each.isNumbered && !isPlain && (each.isLarge || (isKnown && isSound)));
      const isLike = isStyle && (each.fits || (isKnown && each.isLarge && !each.isSentence));
      if (isSure || isLike || (isPlain && each.fits && isNumbered && !each.isSentence))
        each.block.kind = "heading";
    }
  }
  const all = withRunIns(blocks, isOutlined, body);
  setLevels(all.filter((block) => block.kind === "heading"));
  return all;
}
