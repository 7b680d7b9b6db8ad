import type { BlockContent, FootnoteDefinition, Heading, List, Root, Table } from "mdast";
import { paragraph, walk } from "../../../core/notes/text/tree";
import { cut, firstOf, groupBy, lastOf, share } from "../measures";
import type { Block, Line } from "../model";
import { codeOf } from "./code";
import { phrasesOf, type Writing } from "./inline";

const DEEPEST_LIST = 6;

function tableOf(rows: Line[][][], writing: Writing): Table {
  return {
    type: "table",
    children: rows.map((row, index) => ({
      type: "tableRow",
      children: row.map((cell) => ({
        type: "tableCell",
        children: phrasesOf(cell, writing, index === 0).flat(),
      })),
    })),
  };
}

function nodesOf(block: Block, writing: Writing): BlockContent[] {
  const { kind, lines, rows, level = 1 } = block;
  if (rows) return [tableOf(rows, writing)];
  if (kind === "code") return [{ type: "code", value: codeOf(lines) }];
  if (kind !== "heading") return phrasesOf(lines, writing).map(paragraph);
  const depth = Math.min(6, level + 1) as Heading["depth"];
  return [{ type: "heading", depth, children: phrasesOf(lines, writing, true).flat() }];
}

/** A list that may take more, and where its last item's marker and text start. */
interface OpenList {
  list: List;
  marker: number;
  text: number;
}

function addItem(
  block: Block,
  open: OpenList[],
  top: BlockContent[],
  children: BlockContent[],
): void {
  const { left, text } = block.marker!;
  const line = firstOf(block);
  const number = Number.parseInt(text, 10);
  const ordered = !Number.isNaN(number);
  const follows = ({ list }: OpenList): boolean =>
    list.ordered === ordered && (!ordered || number === list.start! + list.children.length);
  while (open.length > 1 && left < open.at(-1)!.marker - 0.7 * line.size) open.pop();
  let last = open.at(-1);
  const isNested =
    last &&
    left > last.marker + 0.7 * line.size &&
    left < last.text + 4 * line.size &&
    open.length < DEEPEST_LIST;
  if (!last || isNested || !follows(last)) {
    if (!isNested) open.pop();
    const list: List = {
      type: "list",
      ordered,
      start: ordered ? number : undefined,
      spread: false,
      children: [],
    };
    (open.at(-1)?.list.children.at(-1)?.children ?? top).push(list);
    open.push((last = { list, marker: left, text: line.left }));
  }
  Object.assign(last, { marker: left, text: line.left });
  last.list.children.push({ type: "listItem", spread: false, children });
}

function withLists(blocks: Block[], writing: Writing): BlockContent[] {
  const top: BlockContent[] = [];
  const open: OpenList[] = [];
  for (const block of blocks) {
    const nodes = nodesOf(block, writing);
    if (block.marker) {
      addItem(block, open, top, nodes);
      continue;
    }
    const { size } = firstOf(block);
    const left = Math.min(firstOf(block).left, (block.lines[1] ?? firstOf(block)).left);
    const isInside = ({ text, marker }: OpenList): boolean =>
      block.kind !== "heading" &&
      left > Math.max(marker + 0.3 * size, text - 0.5 * size) &&
      left < text + (block.kind === "code" ? 5 : 1) * size;
    while (open.length > 0 && !isInside(open.at(-1)!)) open.pop();
    const item = open.at(-1)?.list.children.at(-1);
    if (item) item.spread = true;
    (item?.children ?? top).push(...nodes);
  }
  return top;
}

/** The labels of a chart and the pieces of a formula would each make a paragraph. */
function gatherScraps(blocks: Block[]): Block[] {
  const isScrap = ({ kind, lines }: Block): boolean =>
    kind === "text" &&
    share(lines, ({ text }) => text.length < 30 && !/\p{L}{4}.* \p{L}{4}|[.:]$/u.test(text)) === 1;
  const isBeside = (block: Block, last: Block): boolean => {
    const [line, above] = [firstOf(block), lastOf(last)];
    return (
      line.page === above.page && (line.y < above.y + line.size || !/\p{L}{4}/u.test(line.text))
    );
  };
  return cut(
    blocks,
    (block, last) => !(isScrap(block) && isScrap(last) && isBeside(block, last)),
  ).map((run) =>
    run.length === 1 ? run[0]! : { kind: "text", lines: run.flatMap((block) => block.lines) },
  );
}

export function treeOf(blocks: Block[], writing: Writing): Root {
  const notes = groupBy(blocks, (block) => block.identifier);
  const children = withLists(gatherScraps(notes.get(undefined) ?? []), writing);
  const cited = new Set<string>();
  walk(
    { type: "root", children },
    (node) => node.type === "footnoteReference" && cited.add(node.identifier),
  );
  const definitions: FootnoteDefinition[] = [];
  for (const [identifier, parts] of notes) {
    if (!identifier) continue;
    const content = parts.flatMap((block) => nodesOf(block, writing));
    // A note on the title has lost its mark, and readers show no note without one.
    if (!cited.has(identifier)) children.push(...content);
    else
      definitions.push({
        type: "footnoteDefinition",
        identifier,
        label: identifier,
        children: content,
      });
  }
  return { type: "root", children: [...children, ...definitions] };
}
