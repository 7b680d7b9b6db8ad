import { find, prune, type PageElement } from "../page/page-node";
import { coreOf, isDocument, widen } from "./bounds";
import { isClutter } from "./clutter";
import { dropEmptiedHeadings, dropMasthead, dropRepeatedCaptions, trimEdges } from "./edges";
import { measure, type Measures } from "./measure";
import { askReadability } from "./readability";
import { dropLeadsAway, isTeaser } from "./teasers";
import { findThread } from "./thread";

/** Less than this may be a notice that was left over when the article's class names misled. */
const SHORT_ARTICLE = 500;

function weigh(page: PageElement): Measures {
  const byNames = measure(page, askReadability(page, true));
  const { chosen, text, linked } = byNames(page);
  if (chosen >= SHORT_ARTICLE || text - linked < 2 * chosen) return byNames;
  const byText = measure(page, askReadability(page, false));
  return byText(page).chosen > 2 * chosen ? byText : byNames;
}

/**
 * The part of a page that its author wrote. Readability only says where that lies: its own
 * cleaning would lose code, asides, lists of links and other things that a clip must keep.
 */
export function findArticle(page: PageElement): PageElement {
  const measures = weigh(page);
  const total = measures(page).chosen;
  const core = total > 0 ? coreOf(page, measures) : (find(page, isDocument) ?? page);
  const thread = findThread(page, core, measures);
  if (thread) return thread;
  const article = widen(core, measures);
  if (article === core && total > 0) trimEdges(article, measures);
  dropLeadsAway(article, measures);
  prune(article, (each) => {
    if (measures(each).chosen > total / 2) return false;
    return isClutter(each, measures) || (total > 0 && isTeaser(each, measures));
  });
  dropMasthead(article, measures);
  dropRepeatedCaptions(article);
  dropEmptiedHeadings(article, measures);
  return article;
}
