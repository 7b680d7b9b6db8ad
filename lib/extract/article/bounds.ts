import { attribute, closest, elementsIn, visit } from "../page/page-node";
import type { PageElement } from "../page/page-node";
import { isClutter } from "./clutter";
import { linkShare, type Measures } from "./measure";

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

/**
 * Readability settles on the densest prose, which in documentation is often one section of many.
 * Returns the outermost element, within the page's own article, in which the writing goes on.
 */
export function widen(core: PageElement, measures: Measures): PageElement {
  const limit = closest(core, isDocument);
  let widest = core;
  for (let own = core; own.parent && own !== limit; own = own.parent) {
    const here = own;
    const others = elementsIn(own.parent).filter((each) => continues(each, here, measures));
    const isSure = (each: PageElement): boolean => !!limit || each.tag !== "table";
    if (others.some(isSure)) widest = own.parent;
    else if (!limit && measures(own.parent).text > measures(own).text) break;
  }
  return widest;
}
