import { dayOf } from "../facts/date";
import { closest, find, isElement, isHeading, prune, visit, wordsIn } from "../page/page-node";
import type { PageElement, PageNode } from "../page/page-node";
import { isCaption } from "./clutter";
import { linkShare, type Measures } from "./measure";
import { BYLINE, LEADS_AWAY } from "./phrases";

/** Cuts off the boxes before the first of the chosen text and after the last. */
export function trimEdges(root: PageElement, measures: Measures): void {
  const isChosen = (node: PageNode): boolean =>
    isElement(node) ? measures(node).chosen > 0 : node.trim() !== "";
  const belongs = (node: PageNode): boolean => {
    if (!isElement(node) || !node.block) return true;
    const size = measures(node);
    const isWriting = (it: PageElement): boolean =>
      /^(?:p|h\d|[uod]l|figure|table|blockquote|details|hr)$/.test(it.tag);
    if (size.technical > 0 || isWriting(node)) return true;
    if (size.links === 0 && find(node, (it) => it.tag === "p")) return true;
    if (root.children.length > 3 && node.children.some((it) => isElement(it) && isWriting(it)))
      return true;
    return linkShare(size) < 0.5 && size.text < 400 && size.media > 0;
  };
  const first = root.children.findIndex(isChosen);
  const last = root.children.findLastIndex(isChosen);
  root.children = root.children.filter((node, at) => (at >= first && at <= last) || belongs(node));
}

function isProse(element: PageElement, measures: Measures): boolean {
  if (element.code) return true;
  if (isHeading(element) || element.children.some((it) => isElement(it) && it.block)) return false;
  const size = measures(element);
  return size.text - size.linked > 120 && !closest(element, isCaption);
}

/** Removes the labels above the headline, and the byline and date below it. */
export function dropMasthead(root: PageElement, measures: Measures): void {
  const prose = find(root, (each) => isProse(each, measures));
  if (!prose) return;
  const opening = measures(prose).start;
  const headline = find(root, (each) => each.tag === "h1");
  const top = headline && measures(headline).start < opening ? measures(headline).start : 0;
  prune(root, (element) => {
    const size = measures(element);
    if (size.end >= opening || !element.block || size.text === 0 || size.text > 120) return false;
    if (size.media + size.technical + size.headings > 0) return false;
    if (
      closest(element, (it) => isCaption(it) || /^(?:figure|table|li|dl|blockquote)$/.test(it.tag))
    )
      return false;
    if (size.end < top) return true;
    const words = wordsIn(element);
    if (/[.!?:。]$/.test(words) && !/[ap]\.m\.$/.test(words)) return false;
    return BYLINE.test(words) || (!!dayOf(words) && words.length < 60 && size.start < top + 60);
  });
}

/** Removes the headings at the very end whose sections were clutter. */
export function dropEmptiedHeadings(root: PageElement, measures: Measures): void {
  let trailing = new Set<PageElement>();
  visit(root, (element) => {
    if (isHeading(element)) return !trailing.add(element);
    const hasText = element.children.some((it) => !isElement(it) && it.trim());
    if (trailing.size > 0 && (hasText || element.tag === "img" || element.tag === "iframe")) {
      trailing = new Set();
    }
    return true;
  });
  const wasFollowed = (heading: PageElement): boolean =>
    measures(heading).end < measures(root).end || LEADS_AWAY.test(wordsIn(heading));
  const isLast = ({ parent }: PageElement): boolean =>
    !parent?.children.some((it) => !isElement(it) && it.trim());
  if (trailing.size > 0) prune(root, (it) => trailing.has(it) && wasFollowed(it) && isLast(it));
}
