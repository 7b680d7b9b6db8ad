import { closest, find, prune, type PageElement } from "../page/page-node";
import { coreOf, isDocument, isMain, widen } from "./bounds";
import { isClutter } from "./clutter";
import { dropEmptiedHeadings, dropMasthead, dropRepeatedCaptions, trimEdges } from "./edges";
import { measure, type Measures } from "./measure";
import { askReadability } from "./readability";
import { dropLeadsAway, isTeaser } from "./teasers";
import { findThread } from "./thread";

/** Less than this may be a notice that was left over when the article's class names misled. */
const SHORT_ARTICLE = 500;

function weigh(page: PageElement, url: string): Measures {
  const byNames = measure(page, askReadability(page, true), url);
  const { chosen, text, linked } = byNames(page);
  if (chosen >= SHORT_ARTICLE || text - linked < 2 * chosen) return byNames;
  const byText = measure(page, askReadability(page, false), url);
  return byText(page).chosen > Math.max(2 * chosen, SHORT_ARTICLE) ? byText : byNames;
}

/** On a page with little prose, such as an index, its own markup is the better guide. */
function declaredContent(page: PageElement, measures: Measures): PageElement | undefined {
  const headline = find(find(page, isMain) ?? page, (each) => each.tag === "h1");
  const declared = closest(headline, isDocument) ?? find(page, isMain);
  const total = measures(page).chosen;
  if (!declared || !headline) return total === 0 ? (declared ?? page) : undefined;
  const { text, chosen } = measures(declared);
  const hasBody = text > measures(headline).text + 40;
  return total === 0 || (hasBody && total < SHORT_ARTICLE) || (chosen === 0 && text > total)
    ? declared
    : undefined;
}

/**
 * The part of a page that its author wrote. Readability only says where that lies: its own
 * cleaning would lose code, asides, lists of links and other things that a clip must keep.
 */
export function findArticle(page: PageElement, url: string, title: string): PageElement {
  const measures = weigh(page, url);
  const total = measures(page).chosen;
  const declared = declaredContent(page, measures);
  const core = declared ?? coreOf(page, measures);
  const thread = findThread(page, core, title, measures);
  if (thread) return thread;
  const article = declared ?? widen(core, measures);
  if (article === core && !declared) trimEdges(article, measures);
  dropLeadsAway(article, measures);
  prune(article, (each) => {
    if (measures(each).chosen > total / 2) return false;
    return isClutter(each, measures) || (!declared && isTeaser(each, measures));
  });
  dropMasthead(article, measures);
  dropRepeatedCaptions(article);
  dropEmptiedHeadings(article, measures);
  return article;
}
