import { cut, extentOf, overlap, widthOf } from "../measures";
import type { Extent, Line } from "../model";
import { isRightToLeft } from "./lines";

/** Lines that were drawn one below the other. */
interface Stack extends Extent {
  lines: Line[];
  top: number;
  bottom: number;
}

/** More stacks than this are a chart or a map, whose labels have no order. */
const MOST_STACKS = 250;

function stacksOf(lines: Line[]): Stack[] {
  const stacks: Stack[] = [];
  for (const line of lines) {
    const stack = stacks.at(-1);
    const step = line.y - (stack?.lines.at(-1)?.y ?? 0);
    if (stack && step > -1.5 * line.size && step < 3.5 * line.size && overlap(stack, line) > 0) {
      stack.lines.push(line);
      Object.assign(stack, extentOf([stack, line]), { bottom: Math.max(stack.bottom, line.y) });
    } else {
      const { left, right, y, size } = line;
      stacks.push({ lines: [line], left, right, top: y - 0.7 * size, bottom: y });
    }
  }
  return stacks;
}

/** Numbers the parts of a page that an empty strip across its whole width divides. */
function bandsOf(stacks: Stack[]): Map<Stack, number> {
  let reach = -Infinity;
  const bands = cut(
    stacks.toSorted((a, b) => a.top - b.top),
    (stack, last) => {
      reach = Math.max(reach, last.bottom);
      return stack.top > reach;
    },
  );
  return new Map(bands.flatMap((band, index) => band.map((stack) => [stack, index])));
}

const isColumn = (stack: Stack): boolean =>
  stack.lines.length > 1 && widthOf(stack) > 12 * stack.lines[0]!.size;

/**
 * Most programs draw text in the order in which it is read, and know that better than any guess.
 * So that order stands, except that text waits for what is straight above it or beside it on the left.
 */
export function inReadingOrder(lines: Line[]): Line[] {
  const stacks = stacksOf(lines);
  if (stacks.length > MOST_STACKS) return lines;
  const isMirrored = lines.filter((line) => isRightToLeft(line.text)).length > lines.length / 2;
  const bands = bandsOf(stacks);
  function precedes(a: Stack, b: Stack): boolean {
    if (overlap(a, b) > 0) return a.bottom <= b.top;
    if (a.left < b.left === isMirrored || a.bottom <= b.top) return false;
    // A label at the end of a line, such as "[Function]", is drawn first because it is read first.
    const isLabel =
      b.lines.length === 1 && b.bottom === a.lines[0]!.y && /^\[.*\]$/.test(b.lines[0]!.text);
    if (a.top < b.bottom) return !isLabel;
    // The foot of a column comes before the head of the next, unless something runs across both.
    if (!isColumn(a)) return false;
    const isLinked =
      stacks.indexOf(a) < stacks.indexOf(b) || (isColumn(b) && bands.get(a) === bands.get(b));
    return (
      isLinked &&
      !stacks.some(
        (it) => it.bottom > b.bottom && it.top < a.top && overlap(it, a) > 0 && overlap(it, b) > 0,
      )
    );
  }
  const waiting = stacks.map((stack) => ({
    stack,
    after: new Set(stacks.filter((other) => other !== stack && precedes(other, stack))),
  }));
  const ordered: Stack[] = [];
  while (waiting.length > 0) {
    const ready = waiting.findIndex(({ after }) => after.size === 0);
    const { stack } = waiting.splice(Math.max(ready, 0), 1)[0]!;
    ordered.push(stack);
    for (const { after } of waiting) after.delete(stack);
  }
  return ordered.flatMap((stack) => stack.lines);
}
