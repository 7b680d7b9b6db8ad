import type { AlignType, PhrasingContent, TableRow } from "mdast";
import { wordsOf } from "../../notes/text/tree";
import { checkLimit } from "../limits";
import { attribute, elementsIn, type PageElement } from "../page/page-node";
import { blocksOf, passThrough } from "./children";
import { addBlock, type Flow } from "./flow";
import { runTogether } from "./one-line";
import { cellsOf, isHeaderRow, isLayoutTable, rowsOf } from "./table-kind";

type Grid = PhrasingContent[][][];

/** A cell that spans rows is repeated in each, so that every row reads alone, unless it is long. */
const LONGEST_REPEATED = 100;

function spanOf(cell: PageElement, name: string): number {
  const span = parseInt(attribute(cell, name) || attribute(cell, `aria-${name}`));
  if (span === 0 && name === "rowspan") return Infinity;
  return span > 0 ? span : 1;
}

function gridOf(rows: PageElement[], flow: Flow): Grid {
  const grid: Grid = rows.map(() => []);
  const used = new Set<number>();
  rows.forEach((row, top) => {
    let column = 0;
    for (const cell of cellsOf(row)) {
      while (grid[top]?.[column]) column++;
      const content = runTogether(blocksOf(cell, flow), { type: "break" });
      const isShort = wordsOf({ type: "tableCell", children: content }).length <= LONGEST_REPEATED;
      const width = Math.min(spanOf(cell, "colspan"), 1000);
      const bottom = top + spanOf(cell, "rowspan");
      used.add(column);
      // A span ends with its section of the table.
      for (let y = top; y < bottom && rows[y]?.parent === row.parent; y++) {
        checkLimit("tableCells", (flow.conversion.tableCells += width));
        const line = grid[y] ?? [];
        for (let x = 0; x < width; x++)
          line[column + x] = x === 0 && (y === top || isShort) ? content : [];
      }
      column += width;
    }
  });
  // Columns that only spans reach hold nothing.
  const columns = [...used].sort((a, b) => a - b);
  checkLimit("tableCells", columns.length * rows.length);
  return grid.map((line) => columns.map((column) => line[column] ?? []));
}

function alignmentOf(cell: PageElement): AlignType {
  const stated =
    attribute(cell, "align") || /text-align:\s*(\w+)/.exec(attribute(cell, "style"))?.[1];
  return stated === "right" || stated === "center" ? stated : null;
}

export function table(element: PageElement, flow: Flow): void {
  if (isLayoutTable(element)) return passThrough(element, flow);
  for (const child of elementsIn(element)) {
    if (child.tag === "caption") flow.conversion.convert(child, flow);
  }
  const rows = rowsOf(element).filter((row) => cellsOf(row).length > 0);
  const [first] = rows;
  const [top = [], ...rest] = gridOf(rows, flow);
  const isFilled = (line: PhrasingContent[][]): boolean => line.some((cell) => cell.length > 0);
  if (!first || ![top, ...rest].some(isFilled)) return;
  // Markdown needs a header row. An empty one keeps the first row of data from posing as it.
  const head = isHeaderRow(first) ? top : top.map(() => []);
  const body = (head === top ? rest : [top, ...rest]).filter(isFilled);
  const children = [head, ...body].map((line): TableRow => ({
    type: "tableRow",
    children: line.map((cell) => ({ type: "tableCell", children: cell })),
  }));
  const stated = cellsOf(first);
  const align = stated.length === top.length ? stated.map(alignmentOf) : undefined;
  addBlock(flow, { type: "table", align, children });
}
