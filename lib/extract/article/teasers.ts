import {
  attribute,
  closest,
  find,
  findAll,
  isElement,
  isHeading,
  visit,
  wordsIn,
} from "../page/page-node";
import type { PageElement } from "../page/page-node";
import { isCallout } from "./clutter";
import { linkShare, type Measures } from "./measure";
import { anyName, isAuthored } from "./names";
import { LEADS_AWAY } from "./phrases";

const SITE_LIST = anyName("widget latest teasers? cards? menu more links? tags? topics");

function isAwayLink(element: PageElement): boolean {
  return element.tag === "a" && /^[^#]+$/.test(attribute(element, "href"));
}

/** A heading that is nothing but a link to another page. */
export function isHeadline(element: PageElement, measures: Measures): boolean {
  if (!isHeading(element)) return false;
  if (closest(element, isAwayLink)) return true;
  return linkShare(measures(element)) > 0.9 && !!find(element, isAwayLink);
}

/** A block that Readability passed over and that advertises other pages. */
export function isTeaser(element: PageElement, measures: Measures): boolean {
  const size = measures(element);
  if (size.chosen > 0 || size.linked === 0 || size.technical > 0 || !element.block) return false;
  if (!/^(?:div|section|aside|article|header|[uo]l)$/.test(element.tag)) return false;
  if (isCallout(element) || closest(element, (it) => /^(?:figure|li|dd|td)$/.test(it.tag)))
    return false;
  if (isAuthored(element)) return false;
  const share = linkShare(size);
  const headlines = size.headings && findAll(element, (it) => isHeadline(it, measures)).length;
  if (headlines > 0 && size.text / headlines < 400) return true;
  // A sentence with links in it is the author's.
  const isSentence = size.media + size.headings === 0 && share < 0.8 && size.text < 400;
  if (isSentence && /[.。]$/.test(wordsIn(element))) return false;
  if (element.tag === "aside") return share > 0.25;
  if (share <= 0.5) return false;
  // The author's own links stand in a plain list or paragraph. The site's come with pictures.
  const isPlain = (it: PageElement): boolean => /^(?:p|[uod]l|table|figure|h\d)$/.test(it.tag);
  if (size.media > 0)
    return size.text > 25 * size.media && !find(element, (it) => it.tag === "figcaption");
  return (
    SITE_LIST.test(element.names) ||
    !(size.links === 1 || isPlain(element) || find(element, isPlain))
  );
}

/** Removes each "Related:" or the like together with the links that follow it. */
export function dropLeadsAway(root: PageElement, measures: Measures): void {
  function sweep(parent: PageElement): void {
    const blocks = parent.children.filter((each) => isElement(each) || each.trim());
    const gone = new Set<PageElement | string>();
    blocks.forEach((lead, index) => {
      if (!isElement(lead) || !lead.block || measures(lead).text > 80) return;
      // In technical writing such a heading starts a section like any other.
      if (measures(lead).headings > 0 && measures(root).technical > 0) return;
      if (lead.tag === "summary" || (isHeading(lead) && /^related$/i.test(wordsIn(lead)))) return;
      if (measures(lead).text === 0 || !LEADS_AWAY.test(wordsIn(lead))) return;
      if (isAuthored(lead)) return;
      for (let at = index + 1; at < blocks.length; at++) {
        const next = blocks[at];
        if (!isElement(next) || gone.has(next)) break;
        const size = measures(next);
        if (size.text > 0 && (linkShare(size) < 0.7 || size.technical > 0)) break;
        // Links to other sites are the author's choice.
        if (size.links > 0 && size.inward === 0) break;
        if (size.text > 0) gone.add(lead).add(next);
      }
    });
    if (gone.size > 0) parent.children = parent.children.filter((each) => !gone.has(each));
  }
  sweep(root);
  visit(root, sweep);
}
