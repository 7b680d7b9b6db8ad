import type { Addresses } from "./addresses";
import { settleCodeBlocks } from "./code-blocks";
import { attribute, isElement, prune, wordsIn, type PageElement } from "./page-node";

const BACK_NAME = /back-?(?:link|ref)|footnote-?(?:back|return)|reversefootnote|(?:^|\s)label\b/;
const BACK_SIGN = /^(?:[↩↑⤴^⏎↵←][\ufe0e\ufe0f]?\s?\d*|(?:back|return)(?: to .+)?)?$/i;

function bare(label: string): string {
  return label.replace(/[[\]().:\s]/g, "");
}

/** Takes the note's own number off its start. True once the first words have been seen. */
function dropLabel(element: PageElement, label: string): boolean {
  for (const [index, child] of element.children.entries()) {
    const words = wordsIn(child);
    if (words === "[") element.children[index] = "";
    if (!words || words === "[") continue;
    if (isElement(child) && bare(words) !== label) return dropLabel(child, label);
    if (isElement(child)) {
      element.children[index] = "";
      const next = element.children[index + 1];
      if (typeof next === "string") element.children[index + 1] = next.replace(/^[\].:)]+\s/, "");
    } else {
      // A bare number may be the note's first word, so it counts only with its punctuation.
      const [lead = ""] = /^\s*(?:\[\w*\]|\(\w*\)|\w+[.:)](?=\s)|[*†‡§]+)/.exec(child) ?? [];
      if ([label, ""].includes(bare(lead))) element.children[index] = child.slice(lead.length);
    }
    return true;
  }
  return false;
}

/** Leaves a footnote's text alone, without its number and its links back. */
export function tidyNote(note: PageElement, reference: PageElement, addresses: Addresses): void {
  const { source } = reference;
  const origins = [source.id, source.getAttribute("name"), source.closest("sup")?.id];
  note.tag = "div";
  settleCodeBlocks(note);
  prune(note, (element) => {
    if (attribute(element, "role") === "doc-backlink" || BACK_NAME.test(element.names)) return true;
    const id = element.tag === "a" && addresses.fragment(attribute(element, "href"));
    return !!id && (origins.includes(id) || BACK_SIGN.test(wordsIn(element)));
  });
  dropLabel(note, bare(wordsIn(reference)));
}
