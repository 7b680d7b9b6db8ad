import { closest, find, prune, type PageElement } from "../page/page-node";
import { coreOf, isDocument, isMain, widen } from "./bounds";
import { isClutter } from "./clutter";
import { dropEmptiedHeadings, dropMasthead, trimEdges } from "./edges";
import { enterChoice, lengthOf, measure, type Measures } from "./measure";
import { askReadability } from "./readability";
import { dropRepeatedCaptions, dropRepeatedQuotes } from "./repeats";
import { dropLeadsAway, isTeaser } from "./teasers";
import { findThread } from "./thread";

/** Less than this may be a notice that was left over when the article's class names misled. */
const SHORT_ARTICLE = 500;

function weigh(page: PageElement, url: string): Measures {
  const measures = measure(page, url);
  const { text, linked } = measures(page);
  let chosen = askReadability(page, measures, true);
  const length = lengthOf(chosen);
  if (length < SHORT_ARTICLE && text - linked > Math.max(2 * length, SHORT_ARTICLE)) {
    const byText = askReadability(page, measures, false);
    if (lengthOf(byText) > Math.max(2 * length, SHORT_ARTICLE)) chosen = byText;
  }
  enterChoice(page, chosen, measures);
  return measures;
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
  const thread = findThread(page, core, { title, url }, measures);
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
  dropRepeatedQuotes(article);
  dropEmptiedHeadings(article, measures);
  return article;
}
