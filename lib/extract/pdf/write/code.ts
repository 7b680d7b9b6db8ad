import { commonest, cut, extentOf, widthOf } from "../measures";
import type { Line } from "../model";

const WIDEST_GAP = 120;

/** Lines of code, with the spaces and empty lines that their places on the page show. */
export function codeOf(lines: Line[]): string {
  const spans = lines.flatMap((line) => line.spans).filter((span) => span.font.mono);
  const pitch =
    commonest(
      spans,
      (it) => Math.round((20 * widthOf(it)) / it.text.length) / 20,
      (it) => it.text.length,
    ) || 1;
  const spaces = (width: number): string =>
    " ".repeat(Math.min(WIDEST_GAP, Math.max(0, Math.round(width / pitch))));
  return cut(lines, (line, last) => line.page !== last.page)
    .flatMap((part) => {
      const { left } = extentOf(part);
      const steps = part.map((line, index) => line.y - (part[index - 1] ?? line).y);
      const leading = steps.reduce(
        (least, step) => (step > 0.8 * part[0]!.size ? Math.min(least, step) : least),
        1.5 * part[0]!.size,
      );
      return part.map((line, index) => {
        const pieces = line.spans.map((span, at) => {
          const gap = spaces(span.left - (line.spans[at - 1]?.right ?? left));
          return (gap || (span.spaced ? " " : "")) + span.text;
        });
        return (steps[index]! > 1.5 * leading ? "\n" : "") + pieces.join("").trimEnd();
      });
    })
    .join("\n");
}
