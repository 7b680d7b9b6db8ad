import type { Link, Nodes, Parents, Root, Table, Text } from "mdast";
import { gfmFootnoteToMarkdown } from "mdast-util-gfm-footnote";
import { gfmStrikethroughToMarkdown } from "mdast-util-gfm-strikethrough";
import { gfmTaskListItemToMarkdown } from "mdast-util-gfm-task-list-item";
import { toMarkdown, type Handle, type Info, type State } from "mdast-util-to-markdown";
import { layOut } from "../grid";
import { breakMarkers } from "../markers";
import { oneLine, walk } from "../tree";
import { clearOfEmoji } from "./emoji-edges";
import { escapeMarkdown, markdownTarget } from "./escape";
import { codeBlock, codeSpan, displayMath, inlineMath } from "./verbatim";

const RULES = { left: [":", "-"], right: ["-", ":"], center: [":", ":"], none: ["-", "-"] };

/** For each text that holds `$` or `~`, those of the two that recur in its paragraph. */
function findPairedMarks(tree: Root): Map<Nodes, string> {
  const paired = new Map<Nodes, string>();
  walk(tree, (block) => {
    if (!["paragraph", "heading", "tableCell"].includes(block.type)) return;
    const holders: Nodes[] = [];
    let all = "";
    walk(block, (node) => {
      if (node.type === "inlineMath") all += "$";
      if (node.type === "delete") all += "~";
      if ("url" in node) all += node.url + ("alt" in node ? node.alt : "");
      if (!("value" in node) || !/[$~]/.test(node.value)) return;
      all += node.value;
      holders.push(node);
    });
    const marks = ["$", "~"].filter((mark) => all.indexOf(mark) !== all.lastIndexOf(mark));
    for (const holder of holders) paired.set(holder, marks.join(""));
  });
  return paired;
}

function startingWith(first: string, handle: Handle): Handle {
  return Object.assign(handle, { peek: () => first });
}

function link(node: Link, _: unknown, state: State, info: Info): string {
  const [only] = node.children;
  const bare = node.children.length === 1 && only?.type === "text" && only.value === node.url;
  const target = markdownTarget(node.url);
  if (bare && target === node.url) return `<${target}>`;
  const exit = state.enter("label");
  const label = state.containerPhrasing(node, { ...info, before: "[", after: "]" });
  exit();
  return `[${label}](${target})`;
}

function table(node: Table, _: unknown, state: State, info: Info): string {
  const exit = state.enter("tableCell");
  const rows = node.children.map((row) =>
    row.children.map((cell) => state.containerPhrasing(cell, { ...info, before: " ", after: " " })),
  );
  exit();
  const { lines, widths } = layOut(rows);
  const rules = widths.map((width, column) =>
    RULES[node.align?.[column] ?? "none"].join("-".repeat(width - 2)),
  );
  return lines.toSpliced(1, 0, `| ${rules.join(" | ")} |`).join("\n");
}

export function markdownImage(url: string, alt: string): string {
  const around = { before: "[", after: "]", paired: "$~|", inLabel: true };
  return `![${escapeMarkdown(oneLine(alt), around)}](${markdownTarget(url)})`;
}

/** The library lays out blocks and emphasis. Text is escaped here, as it escapes far too much. */
export function writeMarkdown(tree: Root, purpose: "store" | "notes" | "graph" = "store"): string {
  const paired = findPairedMarks(tree);
  const inCell = (state: State): boolean => state.stack.includes("tableCell");

  function text(node: Text, parent: Parents | undefined, state: State, info: Info): string {
    const escaped = escapeMarkdown(node.value, {
      before: info.before,
      after: info.after,
      paired: paired.get(node) ?? "",
      inLabel: state.stack.includes("label"),
      inHeading: state.stack.includes("headingAtx"),
      inCell: inCell(state),
      stored: purpose === "store",
      inGraph: purpose === "graph",
    });
    const mayDefine = info.before === "]" && escaped.startsWith(":") && parent?.type !== "heading";
    const index = state.indexStack.at(-1) ?? 0;
    const [previous, next] = [parent?.children[index - 1], parent?.children[index + 1]];
    return clearOfEmoji(mayDefine ? `\\${escaped}` : escaped, previous, next);
  }

  return toMarkdown(tree, {
    bullet: "-",
    rule: "-",
    extensions: [
      { handlers: gfmFootnoteToMarkdown().handlers },
      gfmStrikethroughToMarkdown(),
      gfmTaskListItemToMarkdown(),
    ],
    // GFM readers take the line after a table for another row.
    join: [(left, right) => (left.type === "table" || right.type === "table" ? 1 : undefined)],
    handlers: {
      text: Object.assign(text, { peek: (node: Text) => node.value }),
      table,
      link: startingWith("[", link),
      image: startingWith("!", (node: Extract<Nodes, { type: "image" }>) =>
        markdownImage(node.url, node.alt ?? ""),
      ),
      break: (_node, _parent, state) => (inCell(state) ? "<br>" : "\\\n"),
      inlineCode: startingWith("`", (node: Text, _, state) =>
        codeSpan(breakMarkers(node.value), inCell(state)),
      ),
      inlineMath: startingWith("$", (node: Text, _, state) =>
        inlineMath(node.value, inCell(state), purpose === "store"),
      ),
      code: codeBlock,
      math: displayMath,
    },
  }).replace(/\n$/, "");
}
