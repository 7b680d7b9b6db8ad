// These are the turndown rules that Web Clipper writes with. The package exports them only in a
// bundle with its own extractor, which is several times the size.
import { createMarkdownContent } from "../../../node_modules/defuddle/dist/markdown.js";
import type { HtmlTools } from "../../core/notes/clipper/filters/filter";
import { addressesOf } from "../page/addresses";
import { resolveAddresses } from "./page-html";

/** A document of its own runs no script and loads nothing. */
function parsed(html: string): HTMLElement {
  return new DOMParser().parseFromString(html, "text/html").body;
}

function jsonOf(node: Node): object[] {
  const content = node.textContent?.trim();
  if (node.nodeType === Node.TEXT_NODE) return content ? [{ type: "text", content }] : [];
  if (node.nodeType !== Node.ELEMENT_NODE) return [];
  const { localName: tag, attributes, childNodes } = node as Element;
  const pairs = Array.from(attributes, ({ name, value }) => [name, value] as const);
  const children = [...childNodes].flatMap(jsonOf);
  return [
    {
      type: "element",
      tag,
      ...(pairs.length > 0 && { attributes: Object.fromEntries(pairs) }),
      ...(children.length > 0 && { children }),
    },
  ];
}

/** As in Web Clipper, `.ad` also takes the class `ad-banner`. */
function matching(root: Element, selector: string): Element[] {
  const part = /^\.([\w-]+)$/.exec(selector)?.[1];
  try {
    return [...root.querySelectorAll(part ? `[class*="${part}"]` : selector)];
  } catch {
    return [];
  }
}

export function htmlTools(document: Document, url: string): HtmlTools {
  return {
    toMarkdown(html) {
      const body = parsed(html);
      resolveAddresses(body, addressesOf(document, url));
      return createMarkdownContent(body.innerHTML, url);
    },
    without(html, selectors) {
      const body = parsed(html);
      for (const element of selectors.flatMap((it) => matching(body, it))) element.remove();
      return body.innerHTML;
    },
    toJson(html) {
      const nodes = [...parsed(html).childNodes].flatMap(jsonOf);
      return nodes.length === 1 ? nodes[0] : nodes;
    },
  };
}
