import type { Nodes, Root } from "mdast";
import type { Format } from "../../../../../core/notes/format";
import { disarm } from "../../../../../core/notes/text/disarm";
import { readMarkdown } from "../../../../../core/notes/text/markdown/read";
import { orgAsMarkdown } from "../../../../../core/notes/text/org/as-markdown";
import { walk, wordsOf } from "../../../../../core/notes/text/tree";
import { readCallout, readKeyword } from "./blocks";
import { dropComments } from "./comments";
import { readInline, trimmed } from "./inline";
import { type Property, readProperties } from "./properties";
import { signsIn } from "./signs";

export interface NoteText {
  text: string;
  /** "stored" is the Markdown of a capture as Baleen keeps it. */
  format: Format | "stored";
  /** It is shown above the note, and so not again as its first heading or a property. */
  title: string;
}

export interface ReadNote {
  properties: Property[];
  /** It has no raw HTML, and no link that could do more than open a page. */
  tree: Root;
}

const MAX_DEPTH = 200;
const FENCE = String.raw`^[ \t]*(?:- )?(\x60{3}|~{3})[^]*?(?:^[ \t]*\1|(?![^]))`;
const LOGSEQ_LINE = String.raw`(?:id:: [\da-f-]{36}|(?:collapsed|heading|logseq\.\S+):: \w+|:LOGBOOK:|CLOCK: \[.*|:END:)`;
const BOOKKEEPING = new RegExp(String.raw`${FENCE}|^[ \t]*${LOGSEQ_LINE}[ \t]*(?:\n|$)`, "gm");
const ORG_TAGS = /^(\*+ .*\S)[ \t]+:((?:[\p{L}\p{N}_@]+:)+)[ \t]*$/gmu;

function asMarkdown(text: string, format: NoteText["format"]): string {
  if (format === "stored") return text;
  if (format === "md") return text.replace(BOOKKEEPING, (found, fence) => (fence ? found : ""));
  const tagged = text.replace(ORG_TAGS, (_, line: string, tags: string) =>
    [line, ...tags.split(":").filter(Boolean)].join(" \0"),
  );
  // Only a headline's tags are tags, so their mark is put in after the rest has been escaped.
  return orgAsMarkdown(tagged.replace(/^[ \t]*CLOCK: \[.*\n/gm, ""))
    .replace(/\0\S+/g, (tag) => `#${tag.slice(1).replaceAll("\\", "")}`)
    .replace(/^((?:> )?[ \t]*(?:[-+]|\d+[.)]) )\\\[-\\\]/gm, "$1[ ]");
}

function checkDepth(node: Nodes, depth: number): void {
  if (depth > MAX_DEPTH) throw new RangeError();
  if ("children" in node) for (const child of node.children) checkDepth(child, depth + 1);
}

function treeOf(markdown: string, format: NoteText["format"]): Root {
  const tree = readMarkdown(markdown, signsIn(markdown));
  checkDepth(tree, 0);
  const terms = { isFromFile: format !== "stored", keepsLines: format === "md", isInLink: false };
  dropComments(tree);
  walk(tree, (node) => {
    if (node.type === "blockquote") readCallout(node);
    const line = node.type === "listItem" ? node.children[0] : node.type === "heading" && node;
    const isLine = line && (line.type === "paragraph" || line.type === "heading");
    if (isLine && terms.isFromFile) readKeyword(line);
    if (node.type === "paragraph" || node.type === "heading" || node.type === "tableCell") {
      node.children = trimmed(readInline(node.children, terms));
    }
  });
  disarm(tree);
  walk(tree, (node) => delete node.position);
  return tree;
}

/** A note as Obsidian, Logseq or Org shows it. One that nests too deeply is shown as it is written. */
export function readNote({ text, format, title }: NoteText): ReadNote {
  const plain = text.replace(/^\ufeff|\0/g, "").replace(/\r\n?/g, "\n");
  const [properties, start] = format === "stored" ? [[], 0] : readProperties(plain, format);
  let tree: Root;
  try {
    tree = treeOf(asMarkdown(plain.slice(start), format), format);
  } catch {
    tree = { type: "root", children: [{ type: "code", value: plain.slice(start) }] };
  }
  const [first] = tree.children;
  if (first?.type === "heading" && wordsOf(first).trim() === title) tree.children.shift();
  const isTitle = ({ name, values }: Property): boolean =>
    /^(original-)?title$/i.test(name) && values.flat().map(wordsOf).join("") === title;
  return { properties: properties.filter((property) => !isTitle(property)), tree };
}
