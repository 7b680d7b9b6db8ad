import { readdirSync, readFileSync } from "node:fs";
import type { Nodes } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmTableFromMarkdown } from "mdast-util-gfm-table";
import { gfmTable } from "micromark-extension-gfm-table";

export const PAGES = [
  "README.md",
  ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : [])),
];

export interface Section {
  /** As in `docs/rules.md#date-trees`. */
  address: string;
  /** The language of each fenced block, and its text with a final line end. */
  languages: string[];
  blocks: string[];
  /** The cells of its tables, without their heads. */
  rows: Nodes[][];
  links: string[];
}

const within = (node: Nodes): Nodes[] => [
  node,
  ...("children" in node ? node.children.flatMap(within) : []),
];

export const textOf = (node: Nodes) =>
  within(node)
    .map((each) => ("value" in each ? each.value : ""))
    .join("");

export const codeIn = (node: Nodes) =>
  within(node).flatMap((each) => (each.type === "inlineCode" ? each.value : []));

/** GitHub's anchor for a heading. */
const anchorOf = (heading: string) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");

export function sectionsOf(page: string): Section[] {
  const tree = fromMarkdown(readFileSync(page, "utf8"), {
    extensions: [gfmTable()],
    mdastExtensions: [gfmTableFromMarkdown()],
  });
  const empty = (address: string): Section => {
    return { address, languages: [], blocks: [], rows: [], links: [] };
  };
  const sections = [empty(page)];
  for (const node of within(tree)) {
    const last = sections.at(-1)!;
    if (node.type === "heading") sections.push(empty(`${page}#${anchorOf(textOf(node))}`));
    if (node.type === "table") last.rows.push(...node.children.slice(1).map((row) => row.children));
    if ("url" in node) last.links.push(node.url);
    if (node.type !== "code") continue;
    last.languages.push(node.lang ?? "plain");
    last.blocks.push(`${node.value}\n`);
  }
  return sections;
}

export const pageOf = (address: string) => address.split("#")[0]!;

export function section(address: string): Section {
  const found = sectionsOf(pageOf(address)).find((each) => each.address === address);
  if (!found) throw new Error(`There is no section ${address}.`);
  return found;
}
