import type { Definition, Nodes, Parent, Root, RootContent } from "mdast";
import { isEmbedded } from "../attachment";
import { isLinkable } from "./address";
import { isLocalPdf } from "./local-pdf";
import { paragraph, text, walk } from "./tree";

/** Markdown has no syntax for these, so they are the only tags that a body may hold. */
const OWN_TAGS = /^<\/?su[bp]>$/;
const HOLDS_BLOCKS = new Set(["root", "blockquote", "listItem", "footnoteDefinition"]);
/** An image may also be a file beside the notes. */
const RELATIVE_PATH = /^\.{1,2}\/[^:]+$/;

type Definitions = Map<string, Definition>;

/** A picture from inside a page that was not saved leaves nothing, not even its link or line. */
function isUnsaved(node: RootContent): boolean {
  if (node.type === "image") return isEmbedded(node.url);
  const isHolder = node.type === "paragraph" || node.type === "link";
  return isHolder && node.children.length > 0 && node.children.every(isUnsaved);
}

function disarmed(node: RootContent, parent: Nodes, definitions: Definitions): RootContent[] {
  if (isUnsaved(node)) return [];
  switch (node.type) {
    case "definition":
      return [];
    case "linkReference":
    case "imageReference": {
      const url = definitions.get(node.identifier)?.url ?? "";
      const inline: RootContent =
        node.type === "linkReference"
          ? { type: "link", url, children: node.children }
          : { type: "image", url, alt: node.alt };
      return disarmed(inline, parent, definitions);
    }
    case "link":
      if (isLinkable(node.url) || isLocalPdf(node.url)) return [node];
      return node.children.flatMap((child) => disarmed(child, parent, definitions));
    case "image":
      return isLinkable(node.url) || RELATIVE_PATH.test(node.url) ? [node] : [text(node.alt ?? "")];
    case "html": {
      const words = text(node.value.replace(/\s+/g, " ").trim());
      if (HOLDS_BLOCKS.has(parent.type)) return [paragraph([words])];
      if (node.value === "<br>") return [{ type: "break" }];
      return OWN_TAGS.test(node.value) ? [node] : [words];
    }
    case "break":
      return parent.type === "heading" ? [text(" ")] : [node];
    case "text":
    case "inlineCode":
      return [{ ...node, value: node.value.replace(/[\r\n]+/g, " ") }];
    case "code":
      return [{ ...node, lang: /^[\w+#.-]+/.exec(node.lang ?? "")?.[0] }];
    default:
      return [node];
  }
}

/** Reduces any Markdown to what the writers take: no raw HTML, references or unsafe links. */
export function disarm(tree: Root): void {
  const definitions: Definitions = new Map();
  walk(tree, (node) => {
    if (node.type === "definition") definitions.set(node.identifier, node);
  });
  walk(tree, (node) => {
    if (!("children" in node)) return;
    const children: RootContent[] = [];
    for (const child of node.children.flatMap((each) => disarmed(each, node, definitions))) {
      const last = children.at(-1);
      if (last?.type === "text" && child.type === "text") last.value += child.value;
      else children.push(child);
    }
    (node as Parent).children = children;
  });
}
