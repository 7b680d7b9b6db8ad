import { cut, extentOf, overlap, share, widthOf } from "../measures";
import type { Block, Body, Extent, Line, Span } from "../model";
import { BULLET, CAPTION, LEADER, startsLower, wordCount } from "../wording";
import { lineOf, piecesOf } from "./lines";

/** In sizes of the type: a gap that may part two cells. */
const GAP = 0.85;
const MOST_COLUMNS = 40;
const LABEL = /^(?:\d+[.)]|\[\w+\]|\(\w{1,3}\)|[A-Z\d]+(?:\.\d+)*\.?)$/;

/** A justified line in a narrow column has wide gaps too, but all alike and between plain words. */
function isLoose(line: Line, pieces: Span[][]): boolean {
  const gaps = pieces.slice(1).map(([span], index) => span!.left - pieces[index]!.at(-1)!.right);
  const least = gaps.reduce((a, b) => Math.min(a, b));
  const areEven =
    gaps.length > 1 && least < 2.5 * line.size && share(gaps, (gap) => gap < 1.03 * least) > 0.6;
  return (
    areEven &&
    share(pieces, ([span]) => startsLower(span!.text)) > 0.5 &&
    wordCount(line.text) === pieces.length
  );
}

function cellsOf(line: Line): Line[] {
  const pieces = piecesOf(line.spans, GAP);
  return pieces.length === 1 || isLoose(line, pieces)
    ? [line]
    : pieces.map((spans) =>
        lineOf(
          spans.map((it) => ({ ...it })),
          line.page,
        ),
      );
}

/** The stretches of the page's width that the cells cover. */
function columnsOf(cells: Extent[]): Extent[] {
  const columns: Extent[] = [];
  for (const { left, right } of cells.toSorted((a, b) => a.left - b.left)) {
    const last = columns.at(-1);
    if (last && left < last.right + 2) last.right = Math.max(last.right, right);
    else columns.push({ left, right });
  }
  return columns;
}

function startsRow(line: Line, next: Line | undefined): boolean {
  const isBeside = next && next.left > line.right && Math.abs(next.y - line.y) < line.size;
  const [first, ...rest] = cellsOf(line);
  if (!isBeside && rest.length === 0) return false;
  if (/^[\d.]+ \|/.test(line.text) || LEADER.test(line.text) || CAPTION.test(line.text))
    return false;
  return rest.length > 1 || !(LABEL.test(first!.text) || BULLET.test(`${first!.text} `));
}

/** The lines from `start` on that leave the gaps between the columns open. */
function gridFrom(lines: Line[], start: number): { end: number; columns: Extent[] } {
  const first = lines[start]!;
  let columns = columnsOf(cellsOf(first));
  let [end, bottom] = [start + 1, first.y];
  for (let index = end; index < lines.length; index++) {
    const line = lines[index]!;
    const isNear = line.y - bottom < 3 * line.size && line.y > first.y - 2 * line.size;
    if (!isNear || CAPTION.test(line.text) || Math.abs(line.size - first.size) > 0.2 * first.size)
      break;
    const cells = cellsOf(line);
    const wider = columnsOf([...columns, ...cells]);
    if (wider.length < (cells.length > 1 ? Math.max(2, columns.length - 1) : columns.length)) break;
    if (wider.length > MOST_COLUMNS) break;
    columns = wider;
    bottom = Math.max(bottom, line.y);
    // A line in the first column alone belongs to the table only if a row follows it.
    if (cells.length > 1 || line.left > columns[0]!.right) end = index + 1;
    else if (index - end > 3) break;
  }
  return { end, columns: columnsOf(lines.slice(start, end).flatMap(cellsOf)) };
}

function rowsOf(lines: Line[], columns: Extent[], body: Body): Line[][][] {
  const cells = lines
    .flatMap(cellsOf)
    .map((line) => ({ line, column: columns.findIndex((it) => overlap(it, line) >= 0) }));
  const rows = cut(cells, ({ line, column }, last, row) => {
    if (column > last.column) return false;
    const isTight = line.y - last.line.y < 1.15 * body.leading(line.size);
    if (column === last.column) return !isTight;
    // A row that is drawn line by line goes on where its first cell is empty.
    return (
      column === 0 ||
      !isTight ||
      /^[-−\d]/.test(line.text) ||
      !row.some((it) => it.column === column)
    );
  });
  return rows.map((row) =>
    columns.map((_, column) => row.filter((it) => it.column === column).map((it) => it.line)),
  );
}

function isTable(rows: Line[][][], lines: Line[], body: Body): boolean {
  const filled = rows.map((row) => row.filter((cell) => cell.length > 0).length);
  const columns = rows[0]!.length;
  if (filled.filter((count) => count > 1).length < (columns > 2 ? 2 : 3)) return false;
  if (filled.reduce((a, b) => a + b) < 0.55 * columns * rows.length) return false;
  const spans = lines.flatMap((line) => line.spans);
  if (!body.font.mono && share(spans, (span) => span.font.mono) > 0.9) return false;
  if (
    share(spans, (span) => span.font.math) > 0.4 &&
    share(lines, (it) => /[=≤≥]/.test(it.text)) > 0.2
  )
    return false;
  // Terms with paragraphs beside them read better as text.
  const isLong = (cell: Line[]): boolean =>
    cell.length > 3 && widthOf(extentOf(cell)) > 24 * body.size;
  return !rows.some((row) => row.some(isLong));
}

/** A page's lines as tables, and as blocks of all the text between them. */
export function withTables(lines: Line[], body: Body): Block[] {
  const blocks: Block[] = [];
  let tried = 0;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index]!;
    if (index >= tried && startsRow(line, lines[index + 1])) {
      const { end, columns } = gridFrom(lines, index);
      const taken = lines.slice(index, end);
      const rows = rowsOf(taken, columns, body);
      if (isTable(rows, taken, body)) {
        blocks.push({ kind: "table", lines: taken, rows });
        index = end - 1;
        continue;
      }
      if (taken.length > 4) tried = end;
    }
    const last = blocks.at(-1);
    if (last?.kind === "text") last.lines.push(line);
    else blocks.push({ kind: "text", lines: [line] });
  }
  return blocks;
}
