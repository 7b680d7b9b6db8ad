import {
  attribute,
  closest,
  elementsIn,
  find,
  findAll,
  prune,
  visit,
  wordsIn,
} from "../page/page-node";
import type { PageElement } from "../page/page-node";
import { isMain } from "./bounds";
import { isFrame } from "./clutter";
import { holds, linkShare, type Measures } from "./measure";
import { anyName } from "./names";
import { CONTROL } from "./phrases";
import { isHeadline } from "./teasers";

const POST = anyName("post answer question comment message reply");
const SIGNED = /author|user|poster|profile|avatar|member|byline/;
const DECLARED = /QAPage|DiscussionForumPosting|schema\.org\/(?:Question|Answer)\b/;

/** The buttons, pictures and statistics that forums put around each post. */
const AROUND_A_POST = anyName(`
  avatar gravatar gravatar-wrapper actions action-bar buttons controls menu post-menu votelinks
  reactions? flair badges? user-extras user-stats profile-posts profile-joined signature-text
  reply-link navs`);

function isSigned(post: PageElement): boolean {
  return !!find(post, (each) => {
    if (each.tag === "time" || SIGNED.test(each.names)) return true;
    return each.tag === "a" && /\b(?:u|users?|members?|profile)[/?.]/.test(attribute(each, "href"));
  });
}

function kindOf(element: PageElement): string {
  const [first = ""] = attribute(element, "class").trim().split(/\s/);
  return `${element.tag} ${first.replace(/\d+/g, "")}`;
}

/** Signed blocks that repeat, or that call themselves posts, and that are no mere teasers. */
function findPosts(page: PageElement, measures: Measures): PageElement[] {
  const repeated = new Set<PageElement>();
  const noteRepeats = (parent: PageElement): void => {
    const firsts = new Map<string, PageElement>();
    for (const child of elementsIn(parent)) {
      const size = measures(child);
      if (size.text - size.linked < 10 || /^(?:p|span|a|td|section)$/.test(child.tag)) continue;
      const kind = kindOf(child);
      if (kind === "div " || !isSigned(child)) continue;
      const first = firsts.get(kind);
      if (first) repeated.add(first).add(child);
      else firsts.set(kind, child);
    }
  };
  noteRepeats(page);
  visit(page, (each) => (each.children.length > 1 ? noteRepeats(each) : undefined));
  const isPost = (element: PageElement): boolean => {
    const named = POST.test(element.names) || POST.test(element.tag) || element.tag === "article";
    if (!repeated.has(element) && !/(?:^|\s)(?:answer|comment|reply)\s/.test(element.names))
      return false;
    const headline = find(element, (each) => isHeadline(each, measures) && each.tag < "h4");
    const inner = named || find(element, (each) => POST.test(each.names) || each.tag === "time");
    return !!inner && !headline && linkShare(measures(element)) < 0.8 && isSigned(element);
  };
  return findAll(page, isPost);
}

function declaresThread({ source }: PageElement): boolean {
  const marks = source.ownerDocument.querySelectorAll('[itemtype], script[type$="ld+json"]');
  return Array.from(marks).some((each) =>
    DECLARED.test(each.getAttribute("itemtype") ?? each.textContent),
  );
}

/** The class of the block that holds most of the prose. Posts of one thread share it. */
function proseClass(root: PageElement, measures: Measures): string {
  const paragraphs = findAll(root, (each) => each.tag === "p");
  const longest = paragraphs.sort((a, b) => measures(b).text - measures(a).text)[0];
  return longest?.parent ? attribute(longest.parent, "class") : "";
}

/**
 * The part of the page that holds a whole discussion, if that is what the page is. An article with
 * comments below it is not: there the prose lies outside the posts, and is built differently.
 */
export function findThread(
  page: PageElement,
  core: PageElement,
  measures: Measures,
): PageElement | undefined {
  const posts = findPosts(page, measures);
  const total = (key: "chosen" | "text"): number =>
    posts.reduce((sum, it) => sum + measures(it)[key], 0);
  if (posts.length === 0) return undefined;
  const outside = measures(page).chosen - total("chosen");
  const opening = proseClass(core, measures);
  const isAlike = (post: PageElement): boolean =>
    POST.test(post.names) && proseClass(post, measures) === opening;
  const isAsked = !!closest(core, (it) => /(?:^|\s)question(?:\s|$)/.test(it.names));
  const liesInPosts =
    posts.length > 1 &&
    (outside < total("chosen") || (outside < 200 && total("text") > 2 * outside));
  if (!liesInPosts && !isAsked && !declaresThread(page) && !(opening && posts.some(isAlike)))
    return undefined;

  const inSidebar = (post: PageElement): boolean =>
    !!closest(
      post,
      (it) =>
        !holds(measures(it), measures(core)) && (it.tag === "aside" || isFrame(it, measures(it))),
    );
  const parts = [core, ...posts.filter((post) => !inSidebar(post))];
  const title = find(
    closest(core, isMain) ?? page,
    (it) => it.tag === "h1" && !isHeadline(it, measures),
  );
  const question = find(
    page,
    (it) => it.block && /(?:^|\s)(?:question|fatitem)(?:\s|$)/.test(it.names),
  );
  if (question) parts.push(question);
  const around = closest(core, (it) => parts.every((part) => holds(measures(it), measures(part))));
  // The opening post often stands apart from the replies, between them and the title.
  const withTitle = title && closest(around, (it) => holds(measures(it), measures(title)));
  const thread = withTitle ?? around ?? page;
  const start = Math.min(...[title ?? thread, core].map((it) => measures(it).start));
  const end = parts.reduce((last, it) => Math.max(last, measures(it).end), 0);
  const holdsPart = new Set<PageElement>();
  for (const part of parts) closest(part, (it) => holdsPart.has(it) || !holdsPart.add(it));
  prune(thread, (element) => {
    const size = measures(element);
    if (holdsPart.has(element)) return false;
    return size.end < start || size.start > end || isAroundPosts(element, measures);
  });
  return thread;
}

function isAroundPosts(element: PageElement, measures: Measures): boolean {
  const size = measures(element);
  if (element.code || element.formula || size.technical > 0) return false;
  if (isFrame(element, size) && size.chosen === 0) return true;
  if (size.text < 150 && AROUND_A_POST.test(element.names)) return true;
  const isControl =
    size.links > 0 && size.text < 40 && (element.block || element.parent?.tag !== "p");
  return isControl && CONTROL.test(wordsIn(element));
}
