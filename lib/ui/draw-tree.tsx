import type { Heading, Nodes, Root, Table } from "mdast";
import { type ComponentChild, type ComponentType, h, type VNode } from "preact";
import { walk, wordsOf } from "../core/notes/text/tree";

/** What draws the parts that may need a request or a large library. */
export interface Leaves {
  Picture: ComponentType<{ url: string; alt: string }>;
  Code: ComponentType<{ code: string; language: string }>;
  Formula: ComponentType<{ tex: string; display: boolean }>;
  /** Draws a node in a way of its own, or gives nothing. */
  drawOwn?: (node: Nodes, inside: () => ComponentChild[]) => VNode | undefined;
}

export interface Section {
  id: string;
  text: string;
  /** From 0, with no gaps, whatever levels the page used. */
  depth: number;
}

/** The entry's own title is the second level of the page. */
const TOP_LEVEL = 3;

const PLAIN_TAGS: Partial<Record<Nodes["type"], string>> = {
  blockquote: "blockquote",
  break: "br",
  delete: "del",
  emphasis: "em",
  paragraph: "p",
  strong: "strong",
  thematicBreak: "hr",
};

export function sectionsOf(tree: Root): Map<Heading, Section> {
  const sections = new Map<Heading, Section>();
  const above: number[] = [];
  walk(tree, (node) => {
    if (node.type !== "heading" || !wordsOf(node).trim()) return;
    while ((above.at(-1) ?? 0) >= node.depth) above.pop();
    sections.set(node, {
      id: `section-${sections.size}`,
      text: wordsOf(node),
      depth: above.length,
    });
    above.push(node.depth);
  });
  return sections;
}

/** Moves to a place in the article without changing the page's address. */
export function jumpTo(id: string): void {
  const place = document.getElementById(id);
  place?.focus({ preventScroll: true });
  place?.scrollIntoView({ block: "start" });
}

/** Elements are made from the tree and never from text, so nothing in a capture can be markup. */
export function drawTree(
  tree: Root,
  sections: Map<Heading, Section>,
  { Picture, Code, Formula, drawOwn }: Leaves,
): ComponentChild[] {
  const notes: string[] = [];
  const noteNumber = (identifier: string): number =>
    notes.indexOf(identifier) + 1 || notes.push(identifier);

  /** The only HTML left in the tree is <sub> and <sup>, each as two nodes. */
  function inside(parent: Nodes): ComponentChild[] {
    const drawn: ComponentChild[] = [];
    let opened: { tag: string; at: number } | undefined;
    for (const child of "children" in parent ? parent.children : []) {
      if (child.type !== "html") drawn.push(draw(child));
      else if (!opened) opened = { tag: child.value === "<sub>" ? "sub" : "sup", at: drawn.length };
      else {
        drawn.push(h(opened.tag, null, drawn.splice(opened.at)));
        opened = undefined;
      }
    }
    return drawn;
  }

  function table({ children: rows, align }: Table): VNode {
    const drawn = rows.map(({ children: cells }, row) =>
      h(
        "tr",
        null,
        cells.map((cell, column) => {
          const tag = row === 0 && wordsOf(cell).trim() ? "th" : "td";
          return h(tag, { style: { textAlign: align?.[column] ?? "start" } }, inside(cell));
        }),
      ),
    );
    return h("table", { tabIndex: 0 }, h("tbody", null, drawn)) as VNode;
  }

  function draw(node: Nodes): ComponentChild {
    const own = drawOwn?.(node, () => inside(node));
    if (own) return own;
    switch (node.type) {
      case "text":
        return node.value;
      case "heading": {
        const section = sections.get(node);
        const tag = `h${Math.min(6, TOP_LEVEL + (section?.depth ?? 0))}`;
        return h(section ? tag : "p", { id: section?.id, tabIndex: -1 }, inside(node));
      }
      case "link":
        return h("a", { href: node.url, target: "_blank", rel: "noreferrer" }, inside(node));
      case "image":
        return <Picture url={node.url} alt={node.alt ?? ""} />;
      case "inlineCode":
        return <code>{node.value}</code>;
      case "code":
        return <Code code={node.value} language={node.lang ?? ""} />;
      case "math":
      case "inlineMath":
        return <Formula tex={node.value} display={node.type === "math"} />;
      case "list":
        return node.ordered ? (
          <ol start={node.start ?? 1}>{inside(node)}</ol>
        ) : (
          <ul>{inside(node)}</ul>
        );
      case "listItem":
        return <li data-checked={node.checked?.toString()}>{inside(node)}</li>;
      case "table":
        return table(node);
      case "footnoteReference": {
        const number = noteNumber(node.identifier);
        return (
          <button type="button" class="note-mark" onClick={() => jumpTo(`note-${number}`)}>
            {number}
          </button>
        );
      }
      case "footnoteDefinition": {
        const number = noteNumber(node.identifier);
        const attributes = { id: `note-${number}`, class: "footnote", tabIndex: -1 };
        return h("div", attributes, <span>{number}.</span>, <div>{inside(node)}</div>);
      }
      default:
        return h(PLAIN_TAGS[node.type] ?? "span", null, inside(node));
    }
  }

  return inside(tree);
}
