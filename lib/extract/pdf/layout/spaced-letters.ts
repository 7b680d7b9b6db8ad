import { share } from "../measures";
import type { Page } from "../model";

const SPACED_OUT = /^(?!.*a b c)(?=.*[aeiou])(?:\p{L}{1,3} ){3,60}\p{L}{1,3}$/iu;
const IN_HEADINGS =
  "abstract acknowledgements acknowledgments and article conclusion conclusions discussion info introduction keywords materials methods references results";

function isSpacedOut(text: string): boolean {
  if (text[1] !== " " && text[2] !== " ") return false;
  return SPACED_OUT.test(text) && share(text.split(" "), (part) => part.length === 1) > 0.6;
}

/** The fewest known words that spell the letters. */
function wordsIn(letters: string, known: Set<string>): string[] | undefined {
  const best: (string[] | undefined)[] = [[]];
  for (let end = 1; end <= letters.length; end++) {
    for (let start = 0; start < end; start++) {
      const [before, word] = [best[start], letters.slice(start, end)];
      const isBetter = before && before.length + 1 < (best[end]?.length ?? Infinity);
      if (isBetter && known.has(word.toLowerCase())) best[end] = [...before, word];
    }
  }
  return best[letters.length];
}

/** In widely spaced type, pdf.js puts the same space between letters as between words. */
export function closeUpLetters(pages: Page[]): void {
  const spans = pages.flatMap((page) => page.spans);
  const spaced = spans.filter(({ font, text }) => !font.mono && !font.math && isSpacedOut(text));
  if (spaced.length === 0) return;
  const texts = spans.map(({ text }) => (isSpacedOut(text) ? "" : text));
  const known = new Set(`${IN_HEADINGS} ${texts.join(" ")}`.toLowerCase().match(/\p{L}{2,}/gu));
  for (const span of spaced) {
    const letters = span.text.replaceAll(" ", "");
    const words = wordsIn(letters, known);
    if (words && words.length < letters.length / 3) span.text = words.join(" ");
    else if (letters.length > 6) span.text = letters;
  }
}
