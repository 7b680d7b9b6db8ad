import { Readability } from "@mozilla/readability";
import { attribute, isElement, type PageElement } from "../page/page-node";
import { isNamedAfterHeading } from "./names";

/** Readability's time grows with the depth and is not linear in the size, so it sees this much. */
const MOST_ELEMENTS = 15_000;
const DEEPEST = 60;

const KNOWN_TAG =
  /^(?:a|p|div|section|article|main|header|footer|aside|nav|form|figure|h[1-6]|[uod]l|li|d[dt]|pre|blockquote|table|tbody|thead|t[rdh]|br|img|input|button)$/;

interface Outline {
  document: Document;
  owners: Map<Node, PageElement>;
  elements: number;
  withNames: boolean;
}

/** Builds what Readability weighs, in a document that loads and runs nothing. */
function sketch(element: PageElement, into: Element, depth: number, outline: Outline): void {
  const { document, owners } = outline;
  for (const child of element.children) {
    if (outline.elements > MOST_ELEMENTS) return;
    if (!isElement(child)) {
      const text = child.trim();
      if (text) owners.set(into.appendChild(document.createTextNode(`${text} `)), element);
      continue;
    }
    if (child.tag === "nav") continue;
    const isKnown = KNOWN_TAG.test(child.tag);
    if ((!isKnown && !child.block && !child.names) || depth > DEEPEST) {
      sketch(child, into, depth, outline);
      continue;
    }
    outline.elements++;
    const copy = document.createElement(isKnown ? child.tag : child.block ? "div" : "span");
    // The ids of sections come from their headings: "Comments" or "Related work" is no widget.
    const named = outline.withNames && child.names;
    if (named) copy.className = attribute(child, "class");
    if (named && !isNamedAfterHeading(child)) copy.id = attribute(child, "id");
    if (child.block && child.source.hasAttribute("role")) copy.role = attribute(child, "role");
    if (child.tag === "img") copy.setAttribute("data-src", "");
    sketch(child, into.appendChild(copy), depth + 1, outline);
  }
}

/** How many characters of each element's own text Readability takes for the article's. */
export function askReadability(page: PageElement, withNames: boolean): Map<PageElement, number> {
  const document = page.source.ownerDocument.implementation.createHTMLDocument("");
  const outline: Outline = { document, owners: new Map(), elements: 0, withNames };
  sketch(page, document.body, 0, outline);
  // It saves and restores the body as HTML to try again, which Trusted Types forbid.
  Object.defineProperty(document.body, "innerHTML", { value: "", writable: true });
  const options = { charThreshold: 1, keepClasses: true, serializer: (node: Node) => node };
  const content = new Readability(document, options).parse()?.content;
  const chosen = new Map<PageElement, number>();
  const walker = content && document.createTreeWalker(content, NodeFilter.SHOW_TEXT);
  while (walker?.nextNode()) {
    const owner = outline.owners.get(walker.currentNode);
    const length = (walker.currentNode as Text).length - 1;
    if (owner) chosen.set(owner, (chosen.get(owner) ?? 0) + length);
  }
  return chosen;
}
