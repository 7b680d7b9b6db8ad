import {
  attribute,
  closest,
  find,
  findAll,
  isHeading,
  prune,
  visit,
  wordsIn,
} from "../page/page-node";
import type { PageElement } from "../page/page-node";
import { isFrame } from "./clutter";
import { holds, type Measures } from "./measure";
import { anyName } from "./names";
import { CONTROL } from "./phrases";
import { findPosts, isAnswer, isNamedPost, isQuestion } from "./posts";
import { saysTitle } from "./title";

const ARTICLE = /Article|BlogPosting/;
const THREAD = /QAPage|DiscussionForumPosting/;
/** The paths that forums and trackers give their topics. */
const THREAD_PATH =
  /\/(?:comments\/\w|(?:issues|pull|discussions?|questions|t\/[^/]+)\/\d|threads\/|viewtopic)/;

/** The buttons, pictures and statistics that forums put around each post. */
const AROUND_A_POST = anyName(`
  g?r?avatar actions action-bar buttons controls menu votelinks reactions? flair badges?
  user-extras user-stats profile-posts profile-joined reply-link navs`);

function declares({ source }: PageElement, type: RegExp): boolean {
  const marks = source.ownerDocument.querySelectorAll('[itemtype], script[type$="ld+json"]');
  return Array.from(marks).some((it) => type.test(it.getAttribute("itemtype") ?? it.textContent));
}

/** The class of the block that holds the longest paragraph. Posts of one thread share it. */
function proseClass(root: PageElement, measures: Measures): string {
  const paragraphs = findAll(root, (each) => each.tag === "p");
  const longest = paragraphs.sort((a, b) => measures(b).text - measures(a).text)[0];
  return longest?.parent ? attribute(longest.parent, "class") : "";
}

/** In an article with comments, the prose lies outside the posts and is built differently. */
function isThread(
  page: PageElement,
  core: PageElement,
  posts: PageElement[],
  measures: Measures,
): boolean {
  const total = (key: "chosen" | "text"): number =>
    posts.reduce((sum, it) => sum + measures(it)[key], 0);
  const outside = measures(page).chosen - total("chosen");
  const isSlight = outside < total("chosen") || (outside < 200 && total("text") > 2 * outside);
  if (posts.length > 1 && isSlight) return true;
  if (closest(core, (it) => isQuestion(it) || isAnswer(it)) || declares(page, THREAD)) return true;
  const opening = proseClass(core, measures);
  const isAlike = (post: PageElement): boolean =>
    !holds(measures(post), measures(core)) &&
    (isNamedPost(post) || !!find(post, isNamedPost)) &&
    proseClass(post, measures) === opening;
  return (
    !/^(?:content|text|body)?$/.test(opening) && !declares(page, ARTICLE) && posts.some(isAlike)
  );
}

function isAroundPosts(element: PageElement, measures: Measures): boolean {
  const size = measures(element);
  if (size.technical > 0) return false;
  if (size.chosen === 0 && isFrame(element, size)) return true;
  if (size.text < 150 && AROUND_A_POST.test(element.names)) return true;
  const isControl = size.links > 0 && size.text < 40 && element.parent?.tag !== "p";
  return isControl && CONTROL.test(wordsIn(element));
}

/** Draws a rule between posts, and undoes the tables that old forums place them with. */
function setApart(thread: PageElement, posts: PageElement[], measures: Measures): void {
  visit(thread, (each) => {
    const places = each.tag === "table" && measures(each).signatures > 0;
    if (places && !find(each, (it) => it.tag === "th")) each.tag = "div";
  });
  for (const post of posts.filter((each) => each.tag !== "li")) {
    post.children.unshift({ ...post, tag: "hr", children: [] });
  }
}

/** The part of the page that holds a whole discussion, if that is what the page is. */
export function findThread(
  page: PageElement,
  core: PageElement,
  { title, url }: { title: string; url: string },
  measures: Measures,
): PageElement | undefined {
  const isBeside = (it: PageElement): boolean =>
    !holds(measures(it), measures(core)) && (it.tag === "aside" || isFrame(it, measures(it)));
  const posts = findPosts(page, measures).filter((post) => !closest(post, isBeside));
  const [first] = posts;
  if (!first) return undefined;
  const isTopic = THREAD_PATH.test(url) && !declares(page, ARTICLE);
  if (!isTopic && !isThread(page, core, posts, measures)) return undefined;
  // The opening post often stands apart from the replies, between them and the title.
  const titles = findAll(page, (it) => {
    const mayBe = (isHeading(it) || it.tag === "a") && measures(it).end < measures(first).start;
    return mayBe && saysTitle(wordsIn(it), title);
  });
  const heading = titles.sort(
    (a, b) => measures(b).text - measures(a).text || measures(b).start - measures(a).start,
  )[0];
  const question = find(page, isQuestion);
  const parts = [heading, question, core, ...posts].filter((part) => part !== undefined);
  const start = parts.reduce((least, it) => Math.min(least, measures(it).start), Infinity);
  const end = parts.reduce((most, it) => Math.max(most, measures(it).end), 0);
  const thread =
    closest(core, (it) => measures(it).start <= start && measures(it).end >= end) ?? page;
  const holdsPart = new Set<PageElement>();
  for (const part of parts) closest(part, (it) => holdsPart.has(it) || !holdsPart.add(it));
  prune(thread, (element) => {
    const size = measures(element);
    if (holdsPart.has(element)) return false;
    return size.end < start || size.start > end || isAroundPosts(element, measures);
  });
  setApart(thread, posts, measures);
  return thread;
}
