import { stopsShort } from "../layout/paragraphs";
import { cut, extentOf, firstOf, lastOf, sameSize, widthOf } from "../measures";
import type { Block, Body, Line } from "../model";
import { endsSentence, LETTERED_ITEM, startsLower } from "../wording";

/** How many blocks of floats and notes may stand between two parts of a paragraph. */
const FARTHEST = 150;

/** Whether a block is set in the running text of `open`, and so ends the search for its rest. */
function isInFlow(block: Block, next: Block | undefined, open: Block, body: Body): boolean {
  if (block.kind === "heading") return true;
  if (["note", "caption", "table"].includes(block.kind)) return false;
  const [line, last] = [firstOf(block), lastOf(open)];
  if (block.kind === "code") return line.size > 0.75 * body.size && next?.kind !== "caption";
  if (!sameSize(line.size, last.size)) return false;
  const isKin = line.spans.some((span) => open.lines.some((it) => it.font.name === span.font.name));
  return isKin && (widthOf(line) > 0.6 * widthOf(extentOf(open.lines)) || endsSentence(line.text));
}

/** Whether a block goes on straight under another, so that nothing has cut that one off. */
function isUnder(block: Block, open: Block, body: Body): boolean {
  const [last, line] = [lastOf(open), firstOf(block)];
  if (["note", "caption", "table"].includes(block.kind) || line.size < 0.93 * last.size)
    return false;
  return (
    line.page === last.page &&
    line.y > last.y - line.size &&
    line.y < last.y + 3 * body.leading(last.size)
  );
}

function continues(open: Block, block: Block, isNext: boolean): boolean {
  const [last, line] = [lastOf(open), firstOf(block)];
  if (block.kind !== "text" || LETTERED_ITEM.test(line.text) || line.page > last.page + 2)
    return false;
  const isElsewhere =
    line.page !== last.page || (line.y < last.y && line.left > last.right - line.size);
  if (!isElsewhere && isNext) return /\p{L}-$/u.test(last.text) && startsLower(line.text);
  const width = Math.max(widthOf(extentOf(open.lines)), widthOf(line) - 3 * line.size);
  const isFull =
    !stopsShort(last, line, extentOf(open.lines).left + width) && width > 10 * line.size;
  if (!endsSentence(last.text) && startsLower(line.text)) return isFull || isNext;
  const second = block.lines[1];
  const isFlush = !second || Math.abs(line.left - second.left) < 0.4 * line.size;
  if (!isFull || !isFlush || !isElsewhere) return false;
  if (!endsSentence(last.text)) return true;
  // A sentence may end with its column. It is the paragraph's last unless justified to the edge.
  const isJustified =
    open.lines.length > 2 &&
    open.lines.slice(-3).every((it) => Math.abs(it.right - last.right) < 1);
  return isJustified && !!second && line.spans[0]!.font.name === last.font.name;
}

/** Joins the parts of a table that goes on over a page's end, with its header only once. */
export function joinTables(blocks: Block[]): Block[] {
  const runs = cut(
    blocks,
    (block, last) =>
      !block.rows ||
      block.rows[0]!.length !== last.rows?.[0]!.length ||
      firstOf(block).page !== lastOf(last).page + 1,
  );
  const wordsOf = (row: Line[][]): string =>
    row
      .flat()
      .map((line) => line.text)
      .join();
  return runs.map(([first, ...rest]) => {
    if (!first!.rows || rest.length === 0) return first!;
    const header = wordsOf(first!.rows[0]!);
    const rows = rest.flatMap((it) => it.rows!.slice(wordsOf(it.rows![0]!) === header ? 1 : 0));
    return {
      kind: "table",
      lines: first!.lines.concat(rows.flat(2)),
      rows: first!.rows.concat(rows),
    };
  });
}

/** Joins the parts of paragraphs and code that a column's end, a page's end or a float has parted. */
export function joinContinuations(blocks: Block[], body: Body): Block[] {
  const joined = new Set<Block>();
  blocks.forEach((open, start) => {
    if (joined.has(open) || !["text", "item", "code"].includes(open.kind)) return;
    let [at, tail] = [start, open];
    for (let index = start + 1; index < Math.min(blocks.length, at + FARTHEST); index++) {
      const block = blocks[index]!;
      if (index === at + 1 && open.kind !== "code" && isUnder(block, tail, body)) break;
      if (
        joined.has(block) ||
        (open.kind === "code"
          ? block.kind === "note"
          : !isInFlow(block, blocks[index + 1], tail, body))
      ) {
        if (widthOf(lastOf(tail)) < 10 * body.size && open.kind !== "code") break;
        continue;
      }
      const goesOn =
        open.kind === "code"
          ? block.kind === "code" && firstOf(block).page === lastOf(tail).page + 1
          : continues(tail, block, index === at + 1);
      if (!goesOn) break;
      for (const line of block.lines) open.lines.push(line);
      joined.add(block);
      [at, tail] = [index, block];
    }
  });
  return blocks.filter((block) => !joined.has(block));
}
