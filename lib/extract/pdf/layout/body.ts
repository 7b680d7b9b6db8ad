import { commonest, groupBy, lengthOf, overlap, sameSize } from "../measures";
import type { Body, Line } from "../model";

const rounded = (size: number): number => Math.round(size * 4) / 4;

/** References may fill more of a paper than its text does, in smaller type. */
function bodySize(lines: Line[]): number {
  const sizes = [...groupBy(lines, (line) => rounded(line.size))].map(([size, group]) => ({
    size,
    weight: group.reduce((sum, line) => sum + line.text.length, 0),
  }));
  const most = sizes.reduce((a, b) => Math.max(a, b.weight), 0);
  return sizes.filter(({ weight }) => weight > 0.6 * most).reduce((a, b) => Math.max(a, b.size), 0);
}

export function bodyOf(lines: Line[]): Body {
  const prose = lines.filter((line) => !line.font.mono && line.text.length > 25);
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
  return {
    size,
    font,
    leading: (other) => usual.get(rounded(other)) ?? Math.max(ratio, 1.25) * other,
  };
}
