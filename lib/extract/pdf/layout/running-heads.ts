import { cut, groupBy, sameSize, share } from "../measures";
import type { Body, Line, Page } from "../model";
import { CAPTION } from "../wording";
import { piecesOf } from "./lines";

/** Lines side by side near the top or the bottom of a page. */
interface Row {
  lines: Line[];
  page: number;
  /** Its distance from the top, or below zero from the bottom. */
  place: number;
  size: number;
  text: string;
  /** Whether space or a change of type parts it from the next row inwards. */
  isApart: boolean;
  /** Whether the tags say that it is no part of the text. */
  isArtifact: boolean;
}

const MOST_ROWS = 4;
const PAGE_NUMBER = /^(?:page |[-–—] ?)?(?:\d{1,4}|[ivxlc]{1,6})(?: ?(?:of|\/) ?\d+| ?[-–—])?$/i;

const CONTINUED =
  /^\(?(?:(?:table|figure) \S+ )?continue[sd] (?:on|from) (?:the )?(?:next|previous|following) page\)?$/i;

/** The outer rows of the top and of the bottom, each from the edge inwards. */
function edgesOf(lines: Line[], { height, number }: Page, body: Body): Row[][] {
  const rows = cut(
    lines.toSorted((a, b) => a.y - b.y),
    (line, _, [first]) => line.y - first!.y > 0.4 * line.size,
  );
  const isArtifact = (line: Line): boolean =>
    line.spans.every((span) => span.tag?.role === "Artifact");
  const trustsTags = share(lines, isArtifact) < 0.5;
  return [rows, rows.toReversed()].map((inwards, side) =>
    inwards.slice(0, MOST_ROWS).flatMap((row, index): Row[] => {
      const { y, size } = row[0]!;
      const place = side ? y - height : y;
      if (Math.abs(place) > (side ? 0.25 : 0.2) * height) return [];
      const inner = inwards[index + 1]?.[0];
      const gap = Math.abs((inner?.y ?? Infinity) - y);
      const text = row
        .toSorted((a, b) => a.left - b.left)
        .map((line) => line.text)
        .join(" ");
      const isApart =
        gap > Math.min(1.3 * body.leading(body.size), 1.9 * body.size) ||
        !sameSize(size, inner!.size);
      return [
        {
          lines: row,
          page: number,
          place,
          size,
          text,
          isApart,
          isArtifact: trustsTags && row.every(isArtifact),
        },
      ];
    }),
  );
}

/** What stays the same from page to page: the words, or how far a number is from the page's own. */
function signsOf({ lines, text, page }: Row): string[] {
  const parts = lines
    .flatMap((line) => piecesOf(line.spans, 4))
    .map((it) => it.map((span) => span.text).join(""));
  const words = [text, ...parts.filter((part) => part.length > 8)].map(
    (it) => it.toLowerCase().replace(/\d+|\s/g, "") || "#",
  );
  const numbers = [/^\d{1,5}\b(?!\.\d)/, /(?<![\d.])\d{1,5}$/].flatMap((it) => it.exec(text) ?? []);
  return [...new Set([...words, ...numbers.map((number) => `#${+number - page}`)])];
}

function recurring(rows: Row[], pages: number): Set<Row> {
  const found = new Set<Row>();
  const signed = rows.flatMap((row) => signsOf(row).map((sign) => ({ sign, row })));
  for (const group of groupBy(signed, ({ sign }) => sign).values()) {
    const sorted = group.map(({ row }) => row).sort((a, b) => a.place - b.place);
    for (const level of cut(sorted, (row, last) => row.place - last.place > 2)) {
      for (const run of cut(
        level.sort((a, b) => a.page - b.page),
        (row, last) => row.page - last.page > 4,
      )) {
        const count = new Set(run.map((row) => row.page)).size;
        if (count >= (pages <= 6 ? 2 : 3)) for (const row of run) found.add(row);
      }
    }
  }
  return found;
}

/** The running heads, feet and page numbers among the lines of each page. */
export function runningHeads(pages: Page[], lines: Line[][], body: Body): Set<Line> {
  const edges = pages.flatMap((page, index) => edgesOf(lines[index]!, page, body));
  const rows = edges.flat().filter((row) => !CAPTION.test(row.text));
  const recurs = recurring(rows, pages.length);
  // Where most rows recur, the page has a margin, and the rest are heads of short chapters.
  const levels = cut(
    rows.toSorted((a, b) => a.place - b.place),
    (row, _, [first]) => row.place - first!.place > 2,
  );
  const marginal = new Set<Row>();
  for (const level of levels) {
    const count = level.filter((row) => recurs.has(row)).length;
    if (count >= 0.4 * level.length) for (const row of level) if (count > 1) marginal.add(row);
  }
  function isHead(row: Row, index: number): boolean {
    if (row.isArtifact) return true;
    if (row.size > 1.3 * body.size) return false;
    return marginal.has(row) || (index === 0 && PAGE_NUMBER.test(row.text));
  }
  const outer = edges.flatMap((edge) => {
    const end = edge.findIndex((row, index) => !isHead(row, index));
    const heads = end < 0 ? edge : edge.slice(0, end);
    const last = heads.findLastIndex(
      (row) => row.isApart || (recurs.has(row) && PAGE_NUMBER.test(row.text)),
    );
    return heads.slice(0, last + 1).flatMap((row) => row.lines);
  });
  return new Set([...outer, ...lines.flat().filter((line) => CONTINUED.test(line.text))]);
}
