import { attribute, elementsIn, find, findAll, visit, type PageElement } from "../page/page-node";
import { linkShare, type Measures } from "./measure";
import { anyName } from "./names";
import { isHeadline } from "./teasers";

const POST = anyName("post answer question comment message reply");

export function isNamedPost({ names, tag }: PageElement): boolean {
  return POST.test(names) || POST.test(tag);
}

export function isQuestion({ block, names }: PageElement): boolean {
  return block && /(?:^|\s)question(?:\s|$)/.test(names);
}

export function isAnswer({ block, names }: PageElement): boolean {
  return block && /(?:^|\s)answer\s/.test(names);
}

function isSigned(element: PageElement, measures: Measures): boolean {
  return elementsIn(element).some((child) => measures(child).signatures > 0);
}

function kindOf(element: PageElement): string {
  const [first = ""] = attribute(element, "class").trim().split(/\s/);
  const id = attribute(element, "id");
  const name = /^post_?\d+$/.test(id) ? id : first;
  return `${element.tag} ${name.replace(/\d+/g, "")}`;
}

/** Signed blocks that come several of a kind: side by side, or anywhere if they are named posts. */
function findRepeated(page: PageElement, measures: Measures): Set<PageElement> {
  const repeated = new Set<PageElement>();
  const named = new Map<string, PageElement>();
  const noteRepeats = (parent: PageElement): void => {
    const beside = new Map<string, PageElement>();
    for (const child of elementsIn(parent)) {
      const size = measures(child);
      if (size.text === size.linked || /^(?:p|span|a|td|section)$/.test(child.tag)) continue;
      const kind = kindOf(child);
      if (kind === "div " || !isSigned(child, measures)) continue;
      const firsts = POST.test(kind) ? named : beside;
      const first = firsts.get(kind);
      if (first) repeated.add(first).add(child);
      else firsts.set(kind, child);
    }
  };
  noteRepeats(page);
  visit(page, noteRepeats);
  return repeated;
}

/** The posts of a discussion, as against the teasers of other articles. */
export function findPosts(page: PageElement, measures: Measures): PageElement[] {
  const repeated = findRepeated(page, measures);
  const isAsked = !!find(page, isQuestion);
  return findAll(page, (element) => {
    // An answer may be unsigned, open with a link for a heading, or be little more than a link.
    if (isAsked && isAnswer(element)) return true;
    const isReply = /(?:^|\s)(?:answer|comment|reply)\s/.test(element.names);
    if (!(repeated.has(element) || isReply) || !isSigned(element, measures)) return false;
    const tells = (it: PageElement): boolean =>
      isNamedPost(it) || /^(?:time|article)$/.test(it.tag);
    if (!tells(element) && !find(element, tells)) return false;
    const headline = find(element, (each) => isHeadline(each, measures) && each.tag < "h4");
    return !headline && linkShare(measures(element)) < 0.9;
  });
}
