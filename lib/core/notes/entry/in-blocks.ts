import { beforeBlankLines, indent } from "../lines";
import { asBlockEntry } from "../logseq/block-entry";
import { shapeOf } from "../marker";
import { type Bullet, bulletOutline, TOP_BULLET_LEVEL } from "../outline/bullets";
import { findDated } from "../outline/date-tree";
import { afterSubtree, type LightOutline, startOf } from "../outline/outline";
import { escapeText } from "../text/inline";
import { DEEPEST_MARKDOWN_LEVEL, headingLine } from "./level";
import type { Insertion, Placement } from "./placement";
import { outdented } from "./section-list";

/** What a child has before it beyond its parent: a tab, unless the note is indented by spaces. */
function stepOf(bullets: Bullet[]): string {
  return bullets.find(({ level }) => level === TOP_BULLET_LEVEL + 1)?.margin ?? "\t";
}

/** Where an entry goes in an outline of blocks: it becomes a child of the block that is named. */
export function planInBlocks(
  plain: LightOutline,
  draft: string,
  { heading, newestFirst, atStart }: Placement,
): Insertion {
  const outline = bulletOutline(plain);
  const { text, headings: bullets } = outline;
  const { index, missing, before: dated } = findDated(outline, heading, newestFirst);
  const parent = bullets[index];
  const last = parent ? afterSubtree(bullets, index) : bullets.length;
  const next = dated ?? ((newestFirst || atStart) && !missing.length ? index + 1 : last);
  const step = stepOf(bullets);
  const sibling = next < last ? bullets[next] : parent && index + 1 < last && bullets[index + 1];
  const first = sibling ? sibling.margin : parent ? parent.margin + step : "";
  const level = (parent ? parent.level + 1 : TOP_BULLET_LEVEL) + missing.length;
  const added = missing.map((name, depth) => {
    const size = Math.min(level - missing.length + depth, DEEPEST_MARKDOWN_LEVEL);
    return `${first}${step.repeat(depth)}- ${headingLine(escapeText(name, "md"), "md", size)}`;
  });
  const margin = first + step.repeat(missing.length);
  const fit = (each: string): string =>
    indent(shapeOf(each, "md") === "item" ? outdented(each, "md") : asBlockEntry(each), margin);

  const before = startOf(outline, next);
  // The blank line that ends a page's properties stays where it is.
  const at = next > 0 ? beforeBlankLines(text, before, outline.start) : before;
  const lineEnd = at > 0 && text.charAt(at - 1) !== "\n" ? "\n" : "";
  const endsHead = !next && at > 0 && beforeBlankLines(text, at) === at;
  const lead = lineEnd + (endsHead ? "\n" : "") + added.join("");
  return { at, lead, entry: fit(draft), trail: "", level, fit };
}
