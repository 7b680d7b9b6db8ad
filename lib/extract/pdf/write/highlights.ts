import type { PdfHighlight } from "../converted";
import { groupBy } from "../measures";
import type { Line, Point } from "../model";
import type { Marked } from "../read/annotations";
import { joinLines, type JointOf } from "./line-ends";

function nearestLine(lines: Line[], [x, y]: Point): number {
  const distances = lines.map((line) =>
    Math.hypot(Math.max(0, line.left - x, x - line.right), line.y - line.size - y),
  );
  return distances.indexOf(distances.reduce((a, b) => Math.min(a, b), Infinity));
}

/** A PDF keeps its highlights in the order in which they were made. A note has them as they are read. */
export function highlightsIn(marked: Marked[], lines: Line[], jointOf: JointOf): PdfHighlight[] {
  const pages = groupBy(lines, (line) => line.page);
  return marked
    .map((it) => ({ ...it, line: nearestLine(pages.get(it.page) ?? [], it.at) }))
    .sort((a, b) => a.page - b.page || a.line - b.line || a.at[1] - b.at[1] || a.at[0] - b.at[0])
    .map(({ text, comment, colour, page }) => ({
      text: joinLines(text.split("\n"), jointOf),
      comment,
      colour,
      page,
    }));
}
