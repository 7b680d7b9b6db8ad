import type { Nodes, Parent, Root } from "mdast";
import { walk } from "../../../../../core/notes/text/tree";

const isEdge = (node: Nodes): boolean =>
  node.type === "inlineCode" && node.data?.isSign === true && node.value === "%%";

/** Takes out `%%comments%%`, which may span blocks, and HTML's. One that never ends stays. */
export function dropComments(tree: Root): void {
  let edges = 0;
  walk(tree, (node) => isEdge(node) && edges++);
  edges -= edges % 2;
  let isInside = false;

  function stays(node: Nodes): boolean {
    if (edges && isEdge(node)) {
      edges--;
      isInside = !isInside;
      return false;
    }
    if (node.type === "html") {
      node.value = node.value.replace(/<!--(?:(?!<!--)[^])*?-->/g, "");
      return !isInside && node.value.trim() !== "";
    }
    if (!("children" in node) || !node.children.length) return !isInside;
    (node as Parent).children = node.children.filter(stays);
    return node.children.length > 0 || (node.type === "tableCell" && !isInside);
  }
  stays(tree);
}
