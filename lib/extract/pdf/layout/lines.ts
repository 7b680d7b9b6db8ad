import { commonest, cut, extentOf, lengthOf, overlap, widthOf } from "../measures";
import type { Line, Span } from "../model";
import { endsInAccent, joinAccents } from "../read/characters";
import { inCapitals, UNSPACED, wordCount } from "../wording";

const RIGHT_TO_LEFT = /[\u0590-\u06ff]/;

export const isRightToLeft = (text: string): boolean =>
  RIGHT_TO_LEFT.test(text) && text.replace(/[^\u0590-\u06ff]/g, "").length > text.length / 3;

function isSpaced(last: Span, span: Span): boolean {
  const gap = -overlap(last, span) / Math.max(last.size, span.size);
  if (gap < 0.11) return last.left > span.right + span.size;
  return gap > 0.5 || !(UNSPACED.test(last.text.at(-1)!) && UNSPACED.test(span.text[0]!));
}

export function lineOf(spans: Span[], page: number): Line {
  let text = "";
  spans.forEach((span, index) => {
    span.spaced = index > 0 && isSpaced(spans[index - 1]!, span);
    text += span.spaced ? ` ${span.text}` : span.text;
  });
  const { size, y, font } = spans.length === 1 ? spans[0]! : typeOf(spans, text);
  for (const span of spans) {
    const rise = span.size < 0.9 * size ? (y - span.y) / size : 0;
    span.script = rise > 0.18 ? "sup" : rise < -0.08 ? "sub" : undefined;
  }
  const { left, right } = extentOf(spans);
  return { spans, text: text.trim(), left, right, y, size, font, page };
}

function typeOf(spans: Span[], text: string): Pick<Line, "size" | "y" | "font"> {
  const usual = commonest(spans, (span) => span.size, lengthOf)!;
  const { y } = spans.find((span) => span.size === usual)!;
  // Small capitals, code and indices are smaller than the type that they are set in.
  const isSmaller = inCapitals(text) || spans.some((it) => it.size === usual && it.font.mono);
  const larger = spans.filter(
    (it) => it.size > usual && it.size < 1.5 * usual && /\p{L}/u.test(it.text),
  );
  const main = larger.find((it) => isSmaller || Math.abs(it.y - y) > 0.1 * usual);
  return {
    size: main?.size ?? usual,
    y: main?.y ?? y,
    font: commonest(spans, (it) => it.font, lengthOf)!,
  };
}

/** Drops text that is drawn twice to look bold, and mends letters that are drawn in two parts. */
function mended(spans: Span[]): Span[] {
  const kept: Span[] = [];
  for (const span of spans) {
    const last = kept.at(-1);
    const isOver =
      last && overlap(last, span) > 0.1 * span.size && Math.abs(last.y - span.y) < 0.5 * span.size;
    if (isOver && last.text === span.text && Math.abs(last.left - span.left) < 0.1 * span.size)
      continue;
    const isCircled = isOver && span.text.startsWith("©") && last.text.endsWith("c");
    if (isCircled || (isOver && endsInAccent(last.text))) {
      if (!isCircled) span.text = joinAccents(last.text.slice(-1) + span.text);
      last.text = last.text.slice(0, -1);
      if (!last.text) kept.pop();
    } else if (last && isDropCap(last, span))
      Object.assign(last, { y: span.y, size: span.size, right: span.left });
    kept.push(span);
  }
  return kept;
}

function isDropCap(cap: Span, next: Span): boolean {
  if (cap.size < 1.9 * next.size || !/^\p{Lu}$/u.test(cap.text)) return false;
  return (
    Math.abs(next.left - cap.right) < next.size &&
    next.y < cap.y - next.size / 2 &&
    next.y > cap.y - cap.size
  );
}

function leavesLine(span: Span, last: Span, run: Span[]): boolean {
  const size = Math.max(span.size, last.size);
  const isNear = (other: Span): boolean => Math.abs(span.y - other.y) < 0.62 * size;
  // A root or a sum in a line of text hangs from a baseline of its own.
  const isSign =
    /^[√∑∏∫]$/.test(span.text) && Math.abs(span.y - last.y) < size && span.left > last.right - 1;
  if (!isNear(run[0]!) && !((isNear(last) || isSign) && -overlap(span, last) < size)) return true;
  if (span.left < last.left - size) return !RIGHT_TO_LEFT.test(span.text + last.text);
  const isFar = span.left - last.right > 1.5 * size;
  return isFar && Math.min(span.size, last.size) < 0.6 * size;
}

/** Some programs draw a line's bold or italic words, or its bullet, after the rest of the page. */
function rejoined(runs: Span[][]): Span[][] {
  const sorted = runs.toSorted((a, b) => a[0]!.y - b[0]!.y);
  const rows = cut(sorted, ([span], _, [first]) => span!.y - first![0]!.y > 0.15 * span!.size);
  const rank = new Map(runs.map((run, index) => [run, index]));
  for (const row of rows.filter((it) => it.length > 1)) {
    const placed = row.map((run) => ({ run, ...extentOf(run) })).sort((a, b) => a.left - b.left);
    let reach = -Infinity;
    const touching = cut(placed, (next, last) => {
      reach = Math.max(reach, last.right);
      const isMarker = last.run.length === 1 && /^(\W|\d+\.)$/u.test(last.run[0]!.text);
      return next.left - reach > (isMarker ? 1.5 : 0.5) * next.run[0]!.size;
    });
    for (const group of touching.filter((it) => it.length > 1)) {
      const parts = group.map(({ run }) => run).sort((a, b) => rank.get(a)! - rank.get(b)!);
      const spans = mended(parts.flat().sort((a, b) => a.left - b.left));
      const host = parts.length > 1 && parts[0]![0]!.text.length < 4 ? parts[1]! : parts[0]!;
      for (const part of parts) part.length = 0;
      for (const span of spans) host.push(span);
    }
  }
  return runs.filter((run) => run.length > 0);
}

/** The parts of a line between its wide gaps. */
export const piecesOf = (spans: Span[], gap: number): Span[][] =>
  cut(spans, (span, last) => span.left - last.right > gap * Math.max(span.size, last.size));

/** Where columns of prose start, if the page is drawn straight across them. */
function columnStarts(runs: Span[][]): number[] {
  const isProse = (piece: Span[]): boolean =>
    widthOf(extentOf(piece)) > 12 * piece[0]!.size &&
    !piece[0]!.font.mono &&
    wordCount(piece.map((it) => it.text).join(" ")) > 3;
  const starts = runs.flatMap((run) =>
    piecesOf(run, 0.9).flatMap((piece, index, pieces) =>
      index > 0 && isProse(piece) && isProse(pieces[index - 1]!) ? [piece[0]!.left] : [],
    ),
  );
  const groups = cut(
    starts.sort((a, b) => a - b),
    (left, last) => left - last > 1,
  );
  return groups
    .filter((group) => group.length >= Math.max(5, runs.length / 5))
    .map(([left]) => left!);
}

function inColumns(runs: Span[][]): Span[][] {
  const starts = columnStarts(runs);
  if (starts.length === 0) return runs;
  const columnOf = (span: Span): number => starts.filter((left) => span.left > left - 1).length;
  return runs
    .flatMap((run) =>
      cut(
        run,
        (span, last) =>
          columnOf(span) !== columnOf(last) && span.left - last.right > 0.7 * span.size,
      ),
    )
    .sort((a, b) => columnOf(a[0]!) - columnOf(b[0]!));
}

/** A page's lines, in the order in which they were drawn. */
export function linesOf(spans: Span[], page: number): Line[] {
  return inColumns(rejoined(cut(mended(spans), leavesLine))).map((run) => {
    const isBackwards = run.length > 1 && isRightToLeft(run.map((span) => span.text).join(""));
    if (!isBackwards) return lineOf(run, page);
    return lineOf(
      run.sort((a, b) => b.left - a.left),
      page,
    );
  });
}
