import type { BlockContent, Nodes, Root } from "mdast";
import type { Format } from "../format";
import { disarm } from "./disarm";
import { placeHeadings } from "./headings";
import { type Guard, makeInert } from "./inert";
import { readMarkdown } from "./markdown/read";
import { writeMarkdown } from "./markdown/write";
import { writeOrg } from "./org/write";
import { walk, wordsOf } from "./tree";

export { imageToMarkdown, textToMarkdown } from "./from-text";

export interface BodyOptions {
  /** The level of the body's highest heading; "flat" turns headings into bold paragraphs. */
  topHeading: number | "flat";
  /** Put before each footnote's number, so that clips in one file do not share labels. */
  footnotePrefix: string;
  quote?: boolean;
  /** The plug-ins of the vault that it goes into. */
  guard?: Guard;
}

function labelFootnotes(tree: Root, prefix: string): void {
  const labels = new Map<string, string>();
  walk(tree, (node) => {
    if (node.type !== "footnoteReference" && node.type !== "footnoteDefinition") return;
    const label = labels.get(node.identifier) ?? prefix.replace(/[^\w-]/g, "") + (labels.size + 1);
    labels.set(node.identifier, label);
    node.identifier = label;
    node.label = label;
  });
}

function wrapInQuote(tree: Root): void {
  const notes = tree.children.filter((node) => node.type === "footnoteDefinition");
  const quoted = tree.children.filter((node) => node.type !== "footnoteDefinition");
  if (quoted.length === 0) return;
  tree.children = [{ type: "blockquote", children: quoted as BlockContent[] }, ...notes];
}

/** A stored body as it goes into a notes file, with no final newline. */
export function renderBody(markdown: string, format: Format, options: BodyOptions): string {
  const tree = readMarkdown(markdown);
  disarm(tree);
  labelFootnotes(tree, options.footnotePrefix);
  const top = options.quote ? "flat" : options.topHeading;
  if (top === "flat") placeHeadings(tree, 1, 0);
  else placeHeadings(tree, top, format === "md" ? 6 : Infinity);
  if (options.quote) wrapInQuote(tree);
  if (options.guard) makeInert(tree, options.guard, top === "flat");
  const purpose = options.guard?.app?.kind === "logseq" ? "graph" : "notes";
  return format === "md" ? writeMarkdown(tree, purpose) : writeOrg(tree, top === "flat");
}

function plainBlock(node: Nodes): string {
  if (node.type === "tableRow") return node.children.map(wordsOf).join("\t");
  if (!("children" in node) || node.type === "paragraph" || node.type === "heading") {
    return wordsOf(node);
  }
  const tight = ["list", "listItem", "table"].includes(node.type);
  const parts = node.children.map(plainBlock).filter(Boolean);
  return parts.join(tight ? "\n" : "\n\n");
}

export function plainText(markdown: string): string {
  const tree = readMarkdown(markdown);
  disarm(tree);
  return plainBlock(tree);
}
