import { shareIn, tokens } from "../facts/likeness";
import { isHeading, wordsIn, type PageElement } from "../page/page-node";

/** Whether a heading says what the page's title says, which may add the site and the section. */
export function isTitle(element: PageElement, title: string): boolean {
  if (!isHeading(element)) return false;
  const words = wordsIn(element);
  const said = tokens(words).join(" ");
  const parts = [title, ...title.split(/\s[-–—|·•»:/]+\s|: |[|｜_]/)];
  if (said && parts.some((part) => tokens(part).join(" ") === said)) return true;
  return tokens(words).length > 2 && shareIn(words, title) > 0.75 && shareIn(title, words) > 0.45;
}
