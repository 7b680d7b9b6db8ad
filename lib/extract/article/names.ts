import { tokens } from "../facts/likeness";
import { attribute, closest, elementsIn, isHeading, wordsIn } from "../page/page-node";
import type { PageElement } from "../page/page-node";

/** Matches any of the words as a whole part of a class or id. */
export function anyName(words: string): RegExp {
  return new RegExp(`(?:^|[\\s_-])(?:${words.trim().replace(/\s+/g, "|")})(?:[\\s_\\d-]|$)`);
}

/** Whether an element lies in text rendered from the author's Markdown, where a site adds none. */
export function isAuthored(element: PageElement): boolean {
  return !!closest(element, (it) => /(?:^|\s)(?:markdown(?:-body)?|md-typeset)\s/.test(it.names));
}

/** Documentation tools derive the id of a section, or of its heading, from the heading's words. */
export function isNamedAfterHeading(element: PageElement): boolean {
  const id = attribute(element, "id");
  if (!id || !element.block) return false;
  if (isHeading(element) || element.tag === "dt") return true;
  const heading = elementsIn(element).slice(0, 3).find(isHeading);
  const isSection = element.tag === "section" || /(?:^|\s)(?:section|sect\d)\s/.test(element.names);
  const isBox = !isSection && /comment|related|share|newsletter|subscri|popular/.test(id);
  return !!heading && !isBox && tokens(wordsIn(heading)).join("").includes(tokens(id).join(""));
}

/** The names that say what an element is, without those that say what its post is about. */
export function roleNames(element: PageElement): string {
  if (!element.names) return "";
  const names = isNamedAfterHeading(element) ? element.names.replace(/\S+$/, "") : element.names;
  return names.replace(/(?:^|\s)(?:tag|category|has|with|no|is)-\S+/g, "");
}
