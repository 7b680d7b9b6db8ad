import { t } from "../../../platform/strings";
import { type Column, findHeader, type Header, plainName } from "./csv-header";
import { csvRecords, splitCells } from "./csv-records";
import { checkCount, LIMITS } from "./limits";
import { type Row, type Rows, titleAddress } from "./link";

/** Instapaper writes a list as JSON does, and Readwise as Python does. */
function fromList(cell: string): string[] | undefined {
  if (!cell.startsWith("[") || !cell.endsWith("]")) return undefined;
  try {
    return (JSON.parse(cell) as unknown[]).map(String);
  } catch {
    const items = cell
      .slice(1, -1)
      .matchAll(/\s*(?:(["'])((?:\\.|(?!\1)[^\\]){0,1000})\1|([^,]+))/g);
    return Array.from(items, ([, , quoted, bare = ""]) => quoted?.replace(/\\(.)/g, "$1") ?? bare);
  }
}

/** Pocket parts its tags by bars and Matter by semicolons, so there a comma can be inside one. */
function tagsIn(cell: string, { columns }: Header): string[] {
  const isByBars = cell.includes("|") || columns.has("status");
  return fromList(cell) ?? cell.split(columns.has("inQueue") ? ";" : isByBars ? "|" : ",");
}

function toRow(line: number, cells: string[], header: Header): Row {
  const cell = (column: Column): string => cells[header.columns.get(column) ?? -1]?.trim() ?? "";
  const isOn = (column: Column): boolean => /^(true|yes|1)$/.test(plainName(cell(column)));
  // Readwise's Reader keeps a link in its inbox, for later, on a shortlist, in the archive or in a feed.
  const place = header.columns.has("moreTags") ? plainName(cell("location")) : "";
  const [title, highlight, book] = [cell("title"), cell("highlight"), cell("book")];
  const standIn = /^\w{10}$/.test(book)
    ? `https://www.amazon.com/dp/${book}`
    : title && titleAddress(title);
  return {
    line,
    url: cell("url") || (highlight || !header.columns.has("url") ? standIn : ""),
    title,
    author: cell("author"),
    date: cell("date"),
    note: highlight ? "" : cell("note"),
    description: cell("description"),
    quotes: [...cell("quotes").split(/^Highlight:/m), highlight],
    comments: highlight ? [[highlight, cell("note")]] : [],
    tags: [...tagsIn(cell("moreTags"), header), ...tagsIn(cell("tags"), header)],
    folders: [
      ...cell("folder").split("/"),
      ...(isOn("favourite") ? ["Starred"] : []),
      ...(/^(shortlist|feed)$/.test(place) ? [place] : []),
    ],
    unread:
      [cell("status"), cell("folder")].map(plainName).includes("unread") ||
      /^(new|later|shortlist)$/.test(place) ||
      (isOn("inQueue") && !isOn("isRead")),
    ...(highlight && { isHighlight: true }),
  };
}

/** PHP, and so wallabag, does not double a quotation mark that follows a backslash. */
function mended(line: string, delimiter: string): string {
  if (!line.includes('\\"') || splitCells(line, delimiter)) return line;
  return line.replace(/\\"/g, '\\""');
}

/** A separator too many or too few would put text into the wrong columns. */
function misfit(cells: string[], header: Header): string | undefined {
  const hasMore = cells.slice(header.cells.length).some((cell) => cell.trim());
  const lacksDate = cells.length <= (header.columns.get("date") ?? -1);
  return hasMore || lacksDate ? t("linksCellCount", cells.length, header.cells.length) : undefined;
}

/** The rows of a table that has a column of addresses. */
export function readCsv(text: string): Rows {
  const written = text.split("\n");
  const header = findHeader(written);
  const isWallabag = ["mimetype", "creationdate"].every((name) =>
    header.cells.map(plainName).includes(name),
  );
  const lines = isWallabag ? written.map((line) => mended(line, header.delimiter)) : written;
  const read: Rows = { rows: [], skipped: [], unusedColumns: header.unused, dayFirst: isWallabag };
  for (const { line, cells } of csvRecords(lines, header.at + 1, header.delimiter)) {
    // Files that were joined repeat their header.
    if (lines[line - 1] === lines[header.at] || cells?.every((cell) => !cell.trim())) continue;
    const isLong = (lines[line - 1]?.length ?? 0) > LIMITS.text;
    const cause = cells ? misfit(cells, header) : t(isLong ? "linksLongText" : "linksOpenQuote");
    if (cause) read.skipped.push({ line, cause });
    else if (cells) read.rows.push(toRow(line, cells, header));
    checkCount(read.rows.length + read.skipped.length);
  }
  return read;
}
