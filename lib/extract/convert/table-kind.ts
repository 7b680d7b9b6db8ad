import { attribute, find, findAll, isHeading, textOf, type PageElement } from "../page/page-node";

export function rowsOf(table: PageElement): PageElement[] {
  const rows = findAll(table, (each) => /^(?:tr|table|caption)$/.test(each.tag));
  const section = ({ parent }: PageElement): number =>
    Number(parent?.tag === "tfoot") - Number(parent?.tag === "thead");
  return rows.filter((each) => each.tag === "tr").sort((a, b) => section(a) - section(b));
}

export function cellsOf(row: PageElement): PageElement[] {
  return findAll(row, (each) => each.tag === "td" || each.tag === "th");
}

/** A row that names the columns. Its corner may be an empty ordinary cell. */
export function isHeaderRow(row: PageElement): boolean {
  const cells = cellsOf(row);
  if (row.parent?.tag === "thead") return true;
  const names = (cell: PageElement): boolean => cell.tag === "th";
  return cells.some(names) && cells.every((cell) => names(cell) || !textOf(cell).trim());
}

/** Whether a table only places things on the page, so that its cells are best read in order. */
export function isLayoutTable(table: PageElement): boolean {
  if (/^(?:presentation|none)$/.test(attribute(table, "role"))) return true;
  const rows = rowsOf(table).map(cellsOf);
  const cells = rows.flat();
  if (cells.length <= 1) return true;
  if (rowsOf(table).slice(0, 2).some(isHeaderRow)) return false;
  // Names at the starts of rows mark data too, unless a cell holds a table with its own names.
  const inner = find(table, (each) => each.tag === "table");
  if (cells.some((cell) => cell.tag === "th")) return !!inner && rowsOf(inner).some(isHeaderRow);
  if (rows.every((row) => row.length <= 1)) return true;
  const needsRoom = (each: PageElement): boolean =>
    each.tag === "table" || isHeading(each) || Boolean(each.code?.value.includes("\n"));
  if (find(table, needsRoom)) return true;
  const longest = rows.length === 1 ? 200 : 1000;
  if (cells.some((cell) => textOf(cell).trim().length > longest)) return true;
  // One row around a formula numbers it.
  return rows.length === 1 && !!find(table, (each) => Boolean(each.formula?.display));
}
