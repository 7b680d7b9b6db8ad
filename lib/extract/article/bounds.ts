import {
  attribute,
  closest,
  elementsIn,
  find,
  isElement,
  isHeading,
  visit,
} from "../page/page-node";
import type { PageElement } from "../page/page-node";
import { isClutter } from "./clutter";
import { linkShare, type Measures } from "./measure";
import { isHeadline } from "./teasers";

export function isMain(element: PageElement): boolean {
  return element.tag === "main" || attribute(element, "role") === "main";
}

/** An element that the page itself declares to be one piece of writing. */
export function isDocument(element: PageElement): boolean {
  return element.tag === "article" || isMain(element);
}

/** The innermost block that holds all but a sliver of the chosen text. */
export function coreOf(page: PageElement, measures: Measures): PageElement {
  const total = measures(page).chosen;
  let core = page;
  visit(page, (element) => {
    if (measures(element).chosen < total) return false;
    if (!/^(?:p|pre|li|[uod]l|table|tbody|tr|blockquote|h\d)$/.test(element.tag) && element.block) {
      core = element;
    }
    return true;
  });
  return core;
}

function kindOf(element: PageElement): string {
  return `${element.tag} ${attribute(element, "class").replace(/\d+/g, "")}`.trim();
}

/** Whether a neighbour of the article's core carries on the same piece of writing. */
function continues(other: PageElement, own: PageElement, measures: Measures): boolean {
  const size = measures(other);
  if (other === own || other.tag === "aside" || isClutter(other, measures)) return false;
  if (linkShare(size) > 0.5 || isDocument(other)) return false;
  if (size.technical > 0 || other.tag === "table") return true;
  const isTwin = kindOf(other) === kindOf(own) && kindOf(own) !== "div";
  return isTwin && (size.text > 150 || (size.headings > 0 && own.tag === "section"));
}

/** The tag of the heading that a block opens with, perhaps inside a few wrappers. */
function openingOf(element: PageElement, measures: Measures): string | undefined {
  const first = element.children.find((it) => (isElement(it) ? measures(it).text > 0 : it.trim()));
  if (!isElement(first) || measures(first).headings === 0) return undefined;
  if (!isHeading(first)) return openingOf(first, measures);
  return isHeadline(first, measures) ? undefined : first.tag;
}

/** Whether a block is one section among others: wrapped like them, or between their headings. */
function isSection(own: PageElement, measures: Measures): boolean {
  const opening = openingOf(own, measures);
  const isText = (it: PageElement): boolean =>
    it !== own && !isClutter(it, measures) && linkShare(measures(it)) < 0.5;
  const others = own.parent ? elementsIn(own.parent).filter(isText) : [];
  // Reference pages put a heading in the first row of each table of members.
  const isTitle = (it: PageElement): boolean =>
    it.tag === "table" ? !!openingOf(it, measures) : isHeading(it) && it.tag !== "h1";
  if (others.filter(isTitle).length > 1) return true;
  if (!opening || opening === "h1") return false;
  return others.some((it) => kindOf(it) === kindOf(own) && openingOf(it, measures) === opening);
}

/** The head of a manual may hold a first section along with the title. */
function hasPreamble(own: PageElement, measures: Measures): boolean {
  const before = own.parent && elementsIn(own.parent);
  const head = before?.[before.indexOf(own) - 1];
  if (!head || measures(head).headings < 2 || measures(head).links > 0) return false;
  return openingOf(head, measures) === "h1" && !!find(head, (it) => it.tag === "p");
}

/**
 * Readability settles on the densest prose, which in documentation is often one section of many.
 * Returns the outermost element, within the page's own article, in which the writing goes on.
 */
export function widen(core: PageElement, measures: Measures): PageElement {
  const limit = closest(core, isDocument);
  let widest = core;
  // Outside a declared article, a block that is far from the prose needs better evidence.
  let isNear = true;
  for (let own = core; own.parent && own !== limit; own = own.parent) {
    const here = own;
    const others = elementsIn(own.parent).filter((each) => continues(each, here, measures));
    const isSure = (each: PageElement): boolean => !!limit || each.tag !== "table";
    const opens = widest === own && measures(own).headings > 1 && hasPreamble(own, measures);
    if ((isNear && others.some(isSure)) || opens || isSection(own, measures)) widest = own.parent;
    else if (!limit && measures(own.parent).text > measures(own).text) isNear = false;
  }
  return widest;
}
