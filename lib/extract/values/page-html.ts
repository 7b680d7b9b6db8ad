import type { Addresses } from "../page/addresses";
import { isElement, type PageNode } from "../page/page-node";

const EMPTY_TAGS = new Set("area br col hr img input source track wbr".split(" "));

const escaped = (text: string): string =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

/** The HTML of what extraction has kept of a page. */
export function htmlOf(node: PageNode): string {
  if (!isElement(node)) return escaped(node);
  const { tag, source, children, formula, code } = node;
  if (formula || code) return source.outerHTML;
  const inner = children.map(htmlOf).join("");
  if (tag === "body" || tag === "html") return inner;
  const attributes = Array.from(
    source.localName === tag ? source.attributes : [],
    ({ name, value }) => ` ${name}="${escaped(value).replaceAll('"', "&quot;")}"`,
  );
  return `<${tag}${attributes.join("")}>${EMPTY_TAGS.has(tag) ? "" : `${inner}</${tag}>`}`;
}

/** A note has no base address, so the links and images of HTML get their full ones. */
export function resolveAddresses(root: Element, { resolve }: Addresses): void {
  for (const name of ["href", "src"]) {
    for (const element of root.querySelectorAll(`[${name}]`)) {
      const address = element.getAttribute(name) ?? "";
      // Footnotes are known by these.
      if (!/^#fn/.test(address)) element.setAttribute(name, resolve(address) ?? address);
    }
  }
  for (const element of root.querySelectorAll("[srcset]")) {
    const choices = element.getAttribute("srcset") ?? "";
    const resolved = choices.replace(/(?<=^|,\s*)[^\s,]\S*(?=\s+\d)/g, (it) => resolve(it) ?? it);
    element.setAttribute("srcset", resolved);
  }
}
