import type { Block, Extent, Line } from "./model";

/** The key whose items weigh most. */
export function commonest<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
  weightOf: (item: Item) => number = () => 1,
): Key | undefined {
  const weights = new Map<Key, number>();
  let best: Key | undefined;
  let most = -1;
  for (const item of items) {
    const key = keyOf(item);
    const weight = (weights.get(key) ?? 0) + weightOf(item);
    weights.set(key, weight);
    if (weight > most) [best, most] = [key, weight];
  }
  return best;
}

export function groupBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Cuts a list before each item that `parts` from the run before it. */
export function cut<Item>(
  items: Item[],
  parts: (item: Item, last: Item, run: Item[], index: number) => boolean,
): Item[][] {
  const runs: Item[][] = [];
  items.forEach((item, index) => {
    const run = runs.at(-1);
    if (run && !parts(item, run.at(-1)!, run, index)) run.push(item);
    else runs.push([item]);
  });
  return runs;
}

export const share = <Item>(items: Item[], holds: (item: Item) => unknown): number =>
  items.length && items.filter(holds).length / items.length;

export function extentOf(items: Extent[]): Extent {
  let [left, right] = [Infinity, -Infinity];
  for (const item of items) {
    left = Math.min(left, item.left);
    right = Math.max(right, item.right);
  }
  return { left, right };
}

export const widthOf = ({ left, right }: Extent): number => right - left;
export const middleOf = ({ left, right }: Extent): number => (left + right) / 2;
/** Below zero it is the gap between the two. */
export const overlap = (a: Extent, b: Extent): number =>
  Math.min(a.right, b.right) - Math.max(a.left, b.left);
export const sameSize = (a: number, b: number): boolean => Math.abs(a - b) < 0.045 * Math.max(a, b);

export const firstOf = (block: Block): Line => block.lines[0]!;
export const lastOf = (block: Block): Line => block.lines.at(-1)!;
export const textOf = (block: Block): string => block.lines.map((line) => line.text).join(" ");
export const lengthOf = ({ text }: { text: string }): number => text.length;
