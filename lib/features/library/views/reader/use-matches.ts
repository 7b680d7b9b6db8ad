import type { RefObject } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Row } from "../../shelf/row";
import { scrollToElement } from "./places";

const NAME = "library-match";
const MAX_MATCHES = 500;

/** The words that a row shows as matching, in the forms that its note has. */
export function matchedWords(row: Row | undefined): string[] {
  const words = [row?.title, row?.excerpt].flatMap(
    (line) => line?.marks.map(([start, end]) => line.text.slice(start, end).toLowerCase()) ?? [],
  );
  return [...new Set(words)].filter((word) => word.length > 2 || /[^\p{ASCII}]/u.test(word));
}

function rangesOf(prose: Element, words: string[]): Range[] {
  const escaped = words.map((word) => word.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&"));
  const pattern = new RegExp(String.raw`(?<!\p{sc=Latin})(${escaped.join("|")})`, "giu");
  const ranges: Range[] = [];
  const walker = document.createTreeWalker(prose, NodeFilter.SHOW_TEXT);
  for (let node; (node = walker.nextNode());) {
    for (const { 0: found, index } of (node as Text).data.matchAll(pattern)) {
      const range = new Range();
      range.setStart(node, index);
      range.setEnd(node, index + found.length);
      if (ranges.push(range) === MAX_MATCHES) return ranges;
    }
  }
  return ranges;
}

/** Colours the words in the text. Gives the way to each in turn, unless all are in view. */
export function useMatches(
  pane: RefObject<HTMLElement | null>,
  words: string[],
  drawn: unknown,
): (() => void) | undefined {
  const [ranges, setRanges] = useState<Range[]>([]);
  const at = useRef(0);
  useEffect(() => {
    const prose = pane.current?.querySelector(".prose");
    const found = prose && words.length ? rangesOf(prose, words) : [];
    at.current = 0;
    const bottom = pane.current?.getBoundingClientRect().bottom ?? 0;
    const isAnyBelow = (found.at(-1)?.getBoundingClientRect().bottom ?? 0) > bottom;
    setRanges(isAnyBelow ? found : []);
    // Older versions of Firefox cannot colour them.
    if (!found.length || !("highlights" in CSS)) return undefined;
    CSS.highlights.set(NAME, new Highlight(...found));
    return () => void CSS.highlights.delete(NAME);
  }, [words.join("\n"), drawn]);
  const blocks = [...new Set(ranges.map(({ startContainer }) => startContainer.parentElement))];
  if (!blocks.length) return undefined;
  return () => {
    const block = blocks[at.current++ % blocks.length];
    if (block) scrollToElement(block);
  };
}
