/** OneTab's export, and any other list with an address at the start of each line. */
import { checkCount } from "./limits";
import { EMPTY_ROW, type Row, type Rows } from "./link";

const LINES_TO_TELL = 50;
const LINE = /^\s*([a-z][\w+.-]*:\S+)(?:\s+\|(.*))?\s*$/is;

export function isList(text: string): boolean {
  const lines = text
    .slice(0, 200_000)
    .split("\n")
    .filter((line) => line.trim())
    .slice(0, LINES_TO_TELL);
  const first = lines.findIndex((line) => LINE.test(line));
  const hasHeader = lines
    .slice(0, first)
    .some((line) => /\b(url|link|address|href|uri)\b/i.test(line));
  // A table with no header has separators where a list has only an address.
  const listed = lines.filter(
    (line) => LINE.test(line) && (/\s\|/.test(line) || !/[,;]/.test(line)),
  );
  return first >= 0 && !hasHeader && 2 * listed.length >= lines.length;
}

export function readList(text: string): Rows {
  const rows: Row[] = [];
  text.split("\n").forEach((line, at) => {
    const [, url = line, title = ""] = LINE.exec(line) ?? [];
    if (line.trim()) checkCount(rows.push({ ...EMPTY_ROW, line: at + 1, url, title }));
  });
  return { rows, skipped: [], unusedColumns: [] };
}
