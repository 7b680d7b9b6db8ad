/** The highlights that a PDF brings with it. They follow its text, written as a page's own are. */
import type { Colour } from "../colours";
import { COLOURS } from "../colours";
import { percentEncode } from "../text/address";
import { textToMarkdown } from "../text/from-text";
import { markdownTarget } from "../text/markdown/escape";
import { passageTarget } from "../text/passage-target";
import { PASSAGES_HEADING } from "./page-entry";
import { passagesIn } from "./read-passages";
import { PASSAGE_LABEL } from "./write-passage";

interface Marked {
  /** "" for a comment that is pinned to the page. */
  text: string;
  comment: string;
  colour: Colour;
  page: number;
}

const WORDS_OF_A_TERM = 4;

const term = (words: string[]): string =>
  percentEncode(words.join(" ").slice(0, 100).toWellFormed(), /[^\w.]+/g);

/** The link opens the page in any viewer. Its text fragment tells the passage from the others. */
function linkTo(url: string, { text, comment, page }: Marked): string {
  const words = (text || comment).trim().split(/\s+/);
  const terms =
    words.length > 2 * WORDS_OF_A_TERM
      ? [words.slice(0, WORDS_OF_A_TERM), words.slice(-WORDS_OF_A_TERM)]
      : [words];
  return `${url}#page=${page}&:~:text=${terms.map(term).join(",")}`;
}

/** The section of a PDF's highlights, as Markdown; "" if it has none. */
export function highlightsSection(url: string, all: Marked[]): string {
  const seen = new Map<string, number>();
  const passages = all.flatMap((marked) => {
    const { text, comment, colour, page } = marked;
    if (!(text + comment).trim()) return [];
    const address = passageTarget(linkTo(url, marked));
    const words = address.slice(address.indexOf(":~:"));
    const nth = (seen.get(words) ?? 0) + 1;
    seen.set(words, nth);
    const about = [`page ${page}`, ...(colour === COLOURS[0] ? [] : [colour])].join(", ");
    return [
      textToMarkdown(text.trim() || comment).replace(/^/gm, "> "),
      text.trim() && textToMarkdown(comment),
      `[${PASSAGE_LABEL} (${about})](${markdownTarget(nth > 1 ? `${address}&nth=${nth}` : address)})`,
    ];
  });
  // At the highest level, it is under none of the PDF's own headings.
  return passages.length ? [`# ${PASSAGES_HEADING}`, ...passages.filter(Boolean)].join("\n\n") : "";
}

/** Parts a PDF's Markdown into its text and its highlights. One with other words among them is all text. */
export function splitHighlights(markdown: string): {
  text: string;
  passages: { markdown: string; sign: string }[];
} {
  const heading = `# ${PASSAGES_HEADING}\n\n`;
  const at = `\n${markdown}`.lastIndexOf(`\n${heading}`);
  const section = at < 0 ? "" : markdown.slice(at + heading.length);
  const found = passagesIn(section, "md");
  if (!found.length || section.slice(found.at(-1)?.end).trim())
    return { text: markdown, passages: [] };
  return {
    text: markdown.slice(0, at).trimEnd(),
    passages: found.map(({ end, sign }, index) => ({
      markdown: section.slice(found[index - 1]?.end ?? 0, end).trim(),
      sign,
    })),
  };
}
