import { textToMarkdown } from "../core/notes/text/from-text";
import { writeMarkdown } from "../core/notes/text/markdown/write";
import { checkLimit } from "../core/pages/limits";
import { readHints } from "./article/hints";
import { keepArticle } from "./article/keep-article";
import { modelOf } from "./article/model/stored";
import weights from "./article/model/weights.json";
import { toTree } from "./convert/to-tree";
import type { Extracted, ExtractRequest, PageFacts, Pictures } from "./extracted";
import { readFacts } from "./facts/read-facts";
import { addressesOf } from "./page/addresses";
import type { PageElement } from "./page/page-node";
import { newTally } from "./page/snapshot";
import { settle, wholePage } from "./page/whole-page";
import { paperOfPage } from "./paper/of-page";
import { selectedInField, selectedRanges } from "./selection/ranges";
import { snapshotRange } from "./selection/snapshot-range";
import { passageUrl } from "./selection/text-fragment";

type Content = Pick<Extracted, "body" | "passageUrl" | "pictures" | "doubt">;

function selection(document: Document, url: string, pictures?: Pictures, given?: Range): Content {
  const typed = given ? undefined : selectedInField(document);
  if (typed !== undefined) {
    checkLimit("characters", typed.length);
    return { body: textToMarkdown(typed) };
  }
  const addresses = addressesOf(document, url);
  const ranges = given ? [given] : selectedRanges(document);
  const tally = newTally();
  const copies = ranges.map((range) => snapshotRange(range, tally));
  const parts = copies.map((copy) => settle(copy, addresses));
  return {
    body: writeMarkdown(toTree(parts, document, addresses, pictures)),
    pictures,
    passageUrl: ranges[0] && parts[0] && passageUrl(url, ranges[0], parts[0]),
  };
}

function content(document: Document, request: ExtractRequest, facts: PageFacts): Content {
  const { kind, url } = request;
  const pictures = request.wantsPictures ? {} : undefined;
  if (kind === "selection") return selection(document, url, pictures, request.range);
  const addresses = addressesOf(document, url);
  const isArticle = kind === "article";
  const page = wholePage(document, addresses, { skipsNavigation: isArticle });
  const found = isArticle && keepArticle(page, readHints(document, url, facts), modelOf(weights));
  const body = writeMarkdown(toTree([page], document, addresses, pictures));
  if (!found || !found.isUnsure) return { body, pictures };
  return body
    ? { body, pictures, doubt: true }
    : content(document, { ...request, kind: "page" }, facts);
}

/** The elements of a page's article. */
export function articleOf(document: Document, url: string): PageElement {
  const page = wholePage(document, addressesOf(document, url), { skipsNavigation: true });
  keepArticle(page, readHints(document, url, readFacts(document, url)), modelOf(weights));
  return page;
}

/** Reads a page without changing it. Throws if it is past the limits or has nothing to take. */
export function extract(document: Document, request: ExtractRequest): Extracted {
  const paper = paperOfPage(document, request.url);
  const facts = { ...readFacts(document, request.url), ...(paper && { paper }) };
  if (request.kind === "link") return { ...facts, body: "" };
  const taken = content(document, request, facts);
  if (taken.body) return { ...facts, ...taken };
  throw new Error(
    request.kind === "selection"
      ? "Nothing is selected. Select some text and capture again."
      : "The page has no text or images to take.",
  );
}
