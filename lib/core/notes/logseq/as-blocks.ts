/** Markdown as Logseq's blocks: a bullet for each paragraph, below the heading that it follows. */
import type { List, Nodes, RootContent } from "mdast";
import { readMarkdown } from "../text/markdown/read";

export interface Block {
  text: string;
  children: Block[];
}

/** A node's own lines, without the margin that it has from a list around it. */
function sourceOf(markdown: string, { type, position }: Nodes): string {
  const { start, end } = position ?? {};
  const margin = new RegExp(`\\n {0,${(start?.column ?? 1) - 1}}`, "g");
  const text = markdown.slice(start?.offset, end?.offset).replace(margin, "\n");
  // Logseq keeps each line end, and would show the backslash that asks for one.
  const hasBreaks = type === "paragraph" || type === "blockquote";
  return hasBreaks ? text.replace(/(?<!\\)((?:\\\\)*)\\\n/g, "$1\n") : text;
}

function itemsOf(markdown: string, { children, ordered, start }: List): Block[] {
  return children.map((item, index) => {
    const [first = { text: "", children: [] }, ...rest] = blocksOf(markdown, item.children);
    const number = ordered ? `${(start ?? 1) + index}. ` : "";
    const box = item.checked == null ? "" : `[${item.checked ? "x" : " "}] `;
    const lead = number + box;
    // A number in front would keep code, a quote or a table from being read as one.
    if (lead && item.children[0]?.type !== "paragraph") {
      return { text: lead.trim(), children: [first, ...rest] };
    }
    const text = lead + (box ? first.text.replace(/^\[.\] /, "") : first.text);
    return { text, children: [...first.children, ...rest] };
  });
}

function isPassageLink(node: RootContent): boolean {
  const [only, second] = node.type === "paragraph" ? node.children : [];
  return !second && only?.type === "link" && only.url.includes(":~:");
}

/** A quote, its comment and the link to its passage are one block, so that they move together. */
function joinPassage(siblings: Block[]): void {
  const from = siblings.findLastIndex(({ text }) => text.startsWith(">"));
  const parts = from < 0 ? [] : siblings.slice(from);
  const isPlain = ({ text, children }: Block, index: number): boolean =>
    !children.length && (index === parts.length - 1 || !text.includes(":~:"));
  if (!parts.length || !parts.every(isPlain)) return;
  siblings.splice(from, Infinity, {
    text: parts.map(({ text }) => text).join("\n\n"),
    children: [],
  });
}

function blocksOf(markdown: string, nodes: RootContent[]): Block[] {
  const top: Block[] = [];
  const above: { depth: number; children: Block[] }[] = [];
  for (const node of nodes) {
    while (node.type === "heading" && (above.at(-1)?.depth ?? 0) >= node.depth) above.pop();
    const siblings = above.at(-1)?.children ?? top;
    if (node.type === "list") {
      for (const item of itemsOf(markdown, node)) siblings.push(item);
      continue;
    }
    const block: Block = { text: sourceOf(markdown, node), children: [] };
    siblings.push(block);
    if (node.type === "heading") above.push({ depth: node.depth, children: block.children });
    else if (isPassageLink(node)) joinPassage(siblings);
  }
  return top;
}

export function readBlocks(markdown: string): Block[] {
  return blocksOf(markdown, readMarkdown(markdown).children);
}

/** Each line ends in LF. */
export function writeBlocks(blocks: Block[], margin = ""): string {
  const write = ({ text, children }: Block): string =>
    `${margin}-${text && " "}${text.replace(/\n(?=.)/g, `\n${margin}  `)}\n` +
    writeBlocks(children, `${margin}\t`);
  return blocks.map(write).join("");
}

/** With no final newline, like a rendered body. */
export function asBlocks(markdown: string): string {
  return writeBlocks(readBlocks(markdown)).slice(0, -1);
}
