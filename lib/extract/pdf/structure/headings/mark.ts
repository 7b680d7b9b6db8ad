import { firstOf, groupBy, sameSize, textOf } from "../../measures";
import type { Block, Body, Bookmark } from "../../model";
import { inCapitals } from "../../wording";
import { candidatesIn, type Candidate } from "./candidates";
import { setLevels } from "./levels";
import { styleOf } from "./looks";
import { withRunIns } from "./run-in";
import { markBookmarked, markTagged } from "./stated";

const LABEL = /^(chapter|part|appendix|kapitel|chapitre|capítulo) \w{1,5}$/i;

/** "Chapter 2" on a line of its own belongs to the heading under it. */
function joinLabels(blocks: Block[], body: Body): Block[] {
  return blocks.filter((block, index) => {
    const [line, next] = [firstOf(block), blocks[index + 1]];
    if (!next || block.lines.length > 1 || next.lines.length > 3) return true;
    const below = firstOf(next);
    const isLabel =
      LABEL.test(line.text.replace(/(?<=^\p{Lu}) (?=\p{Lu})/u, "")) ||
      (/^\d{1,2}$/.test(line.text) && line.size > 1.3 * body.size);
    if (
      !isLabel ||
      below.page !== line.page ||
      below.size < Math.max(1.2 * body.size, Math.min(line.size, 1.6 * body.size))
    )
      return true;
    next.lines.unshift({ ...line, size: below.size, font: below.font });
    return false;
  });
}

/** What the tags and the outline have told. */
interface Stated {
  styles: Set<string>;
  /** Whether they name several levels, and so probably most headings. */
  isFull: boolean;
}

/** Candidates in one style are judged together, as a style serves one purpose in a document. */
function headingsAmong(group: Candidate[], stated: Stated, body: Body): Candidate[] {
  const { block, isLarge } = group[0]!;
  const line = firstOf(block);
  const fitting = group.filter(({ fits }) => fits);
  const isNumbered =
    fitting.filter((it) => it.isNumbered).length >= Math.max(2, fitting.length / 2);
  const isNamed = (it: Candidate): boolean => it.isUsual && it.isApart && !it.isSentence;
  if (body.isPlain(line.font) && sameSize(line.size, body.size) && !inCapitals(line.text))
    return group.filter((it) => isNamed(it) || (isNumbered && it.fits && !it.isSentence));

  const isKnown =
    stated.styles.has(styleOf(block)) || fitting.some((it) => it.isUsual) || isNumbered;
  const isStrong = isLarge || line.font.bold;
  const isVaried = new Set(fitting.map((it) => textOf(it.block))).size > fitting.length / 8;
  const isEnough = stated.isFull
    ? isStrong && isVaried && fitting.length > 1 && line.size > 1.03 * body.size
    : isStrong || fitting.length > 1;
  const isStyle = fitting.length >= group.length / 2 && (isKnown || isEnough);
  return group.filter((it) => {
    if (isNamed(it) || (it.isApart && it.isNumbered && (isLarge || (isStyle && isKnown))))
      return true;
    return isStyle && (it.fits || (isKnown && isLarge && !it.isSentence));
  });
}

/**
 * Marks the headings that the tags and the outline name, then those that the type shows.
 * `front` is the masthead and the byline.
 */
export function withHeadings(
  given: Block[],
  bookmarks: Bookmark[],
  front: Block[],
  body: Body,
): Block[] {
  markTagged(given);
  const blocks = joinLabels(markBookmarked(given, bookmarks, body), body);
  const named = blocks.filter((block) => block.level);
  const isFull = named.length > 4 && new Set(named.map((block) => block.level)).size > 1;
  const stated = { styles: new Set(named.map(styleOf)), isFull };
  for (const group of groupBy(candidatesIn(blocks, front, body), (it) =>
    styleOf(it.block),
  ).values())
    for (const { block } of headingsAmong(group, stated, body)) block.kind = "heading";
  const all = withRunIns(blocks, isFull, body);
  setLevels(all.filter((block) => block.kind === "heading"));
  return all;
}
