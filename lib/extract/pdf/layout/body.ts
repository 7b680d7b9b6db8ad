import { commonest, groupBy, lengthOf, overlap, sameSize } from "../measures";
import type { Body, Font, Line } from "../model";
import { piecesOf } from "./lines";

const rounded = (size: number): number => Math.max(1, Math.round(size * 4)) / 4;

const lettersIn = (items: { text: string }[]): number =>
  items.reduce((sum, item) => sum + item.text.length, 0);

/** References may fill more of a paper than its text does, in smaller type. */
function bodySize(lines: Line[]): number {
  const sizes = [...groupBy(lines, (line) => rounded(line.size))].map(([size, group]) => ({
    size,
    weight: lettersIn(group),
  }));
  const most = sizes.reduce((a, b) => Math.max(a, b.weight), 0);
  return sizes
    .filter(({ weight }) => weight > 0.45 * most)
    .reduce((a, b) => Math.max(a, b.size), 0);
}

function plainFonts(lines: Line[], usual: Font): Set<string> {
  const spans = lines
    .flatMap((line) => line.spans)
    .filter(({ font }) => !font.bold && !font.italic && !font.mono);
  const fonts = [...groupBy(spans, (span) => span.font.name)];
  return new Set([
    usual.name,
    ...fonts.flatMap(([name, group]) => (lettersIn(group) > lettersIn(spans) / 6 ? [name] : [])),
  ]);
}

export function bodyOf(lines: Line[]): Body {
  const prose = lines.filter(
    (line) => !line.font.mono && line.text.length > 25 && piecesOf(line.spans, 2).length === 1,
  );
  const sample = prose.length > lines.length / 12 ? prose : lines;
  const size = bodySize(sample);
  const inSize = sample.filter((line) => rounded(line.size) === size);
  const name = commonest(inSize, (line) => line.font.name, lengthOf);
  const { font } = inSize.find((line) => line.font.name === name)!;

  const steps = lines.slice(1).flatMap((line, index) => {
    const last = lines[index]!;
    const step = line.y - last.y;
    const follows =
      sameSize(line.size, last.size) && overlap(line, last) > 0 && last.text.length > 25;
    const isWrapped = !/[.:]$/.test(last.text) && last.right > line.right - 4 * line.size;
    return follows && isWrapped && step > 0.8 * line.size && step < 2.8 * line.size
      ? [{ size: rounded(line.size), step: Math.round(step * 2) / 2 }]
      : [];
  });
  const usual = new Map<number, number | undefined>();
  for (const [each, group] of groupBy(steps, (it) => it.size))
    if (group.length > 2)
      usual.set(
        each,
        commonest(group, (it) => it.step),
      );
  const ratio = (usual.get(size) ?? 1.25 * size) / size;
  const plain = plainFonts(inSize, font);
  return {
    size,
    font,
    isPlain: ({ name }) => plain.has(name),
    leading: (other) => usual.get(rounded(other)) ?? Math.max(ratio, 1.25) * other,
  };
}
