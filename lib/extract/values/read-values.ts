/** The values that templates read from a page, in Baleen's language and in Web Clipper's. */
import { schemaValue } from "../../core/notes/page-values";
import { articleOf } from "../extract";
import { selectedRanges } from "../selection/ranges";
import { topThings, withoutEntities } from "./schema";
import { htmlOf } from "./page-html";

/** No match is "", as is a selector that the browser cannot read. Any matches are a list. */
function selected(document: Document, query: string, wantsHtml: boolean): string | string[] {
  const [, selector = query, attribute] = /^(.+)\?([^\s\]"')]+)$/s.exec(query) ?? [];
  let elements: Element[];
  try {
    elements = [...document.querySelectorAll(selector.replaceAll('\\"', '"'))];
  } catch {
    return "";
  }
  const valueOf = (element: Element): string => {
    if (attribute) return element.getAttribute(attribute) ?? "";
    return wantsHtml ? element.outerHTML : element.textContent.trim();
  };
  return elements.length ? elements.map(valueOf) : "";
}

/** Of repeated tags, the last counts. `key` is such as `name:author` or `property:og:title`. */
function metaValue(document: Document, key: string): string | undefined {
  const [, attribute = "", name] = /^(name|property):(.+)$/s.exec(key) ?? [];
  const tag = [...document.querySelectorAll("meta")].findLast(
    (meta) => meta.content && meta.getAttribute(attribute) === name,
  );
  return tag && withoutEntities(tag.content);
}

function selectionHtml(document: Document): string {
  const holder = document.implementation.createHTMLDocument().createElement("div");
  for (const range of selectedRanges(document)) holder.append(range.cloneContents());
  return holder.innerHTML;
}

/** Gives a function from a variable's name to its value, or to nothing if there is no such name. */
export function valueReader(document: Document, url: string): (name: string) => unknown {
  let things: unknown[] | undefined;
  return (name) => {
    const [, kind, key = ""] = /^(\w+):(.*)$/s.exec(name) ?? [];
    if (kind === "meta") return metaValue(document, key);
    if (kind === "schema") return schemaValue((things ??= topThings(document)), key);
    if (kind?.startsWith("selector")) return selected(document, key, kind === "selectorHtml");
    if (name === "fullHtml") return document.documentElement.outerHTML;
    if (name === "selectionHtml") return selectionHtml(document);
    return name === "contentHtml" ? htmlOf(articleOf(document, url)).trim() : undefined;
  };
}
