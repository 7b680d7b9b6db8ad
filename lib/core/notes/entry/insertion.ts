import type { Format } from "../format";
import { beforeBlankLines, isBlank, lineAt, lineEndNear, nextLine } from "../lines";
import { BULLET, comment, shapeOf } from "../marker";
import { isOutliner } from "../outline/bullets";
import { findDated } from "../outline/date-tree";
import {
  afterSubtree,
  headingAt,
  type LightOutline,
  scanOutline,
  startOf,
  topLevel,
} from "../outline/outline";
import type { Source } from "../source";
import { escapeText } from "../text/inline";
import { asCard, isBoard, laneFor, lanesOf } from "./board";
import { planInBlocks } from "./in-blocks";
import { atLevel, DEEPEST_MARKDOWN_LEVEL, headingLine } from "./level";
import type { Insertion, Placement } from "./placement";
import { endsInItem, firstItem } from "./section-list";

interface Spot {
  /** The line that the entry goes before. */
  before: number;
  /** Where the parent's own text starts. */
  floor: number;
  headings: string[];
  level: number;
}

/** The first line of a note's text. The marker of a note of Baleen's stays by its front matter. */
function topOf({ text, start, end }: LightOutline): Pick<Spot, "before" | "floor"> {
  const [, id] = /^<!-- (baleen:[\w-]+) -->$/.exec(lineAt(text, start)) ?? [];
  const isOwnNote = id && text.indexOf(`<!-- /${id}`, start) < 0;
  const floor = isOwnNote ? nextLine(text, start) : start;
  let before = floor;
  while (before < end && isBlank(lineAt(text, before))) before = nextLine(text, before);
  return { before, floor };
}

function findSpot(outline: LightOutline, entry: string, placement: Placement): Spot {
  const { heading, newestFirst, atEnd, atStart } = placement;
  const { headings, format } = outline;
  const { index, missing, ...dated } = findDated(outline, heading, newestFirst);
  const parent = headingAt(headings, index);
  const floor = parent?.end ?? outline.start;
  const last = parent ? afterSubtree(headings, index) : headings.length;
  const first = dated.level ?? (parent ? parent.level + 1 : topLevel(outline));
  const added = format === "md" ? missing.slice(0, DEEPEST_MARKDOWN_LEVEL + 1 - first) : missing;
  const spot: Spot = {
    before: startOf(outline, dated.before ?? last),
    floor,
    headings: added.map((name, depth) =>
      headingLine(escapeText(name, format), format, first + depth),
    ),
    level: first + added.length,
  };
  if (added.length) return spot;
  if (atStart && !parent) return { ...spot, ...topOf(outline) };
  if (atEnd && !parent && !newestFirst) return { ...spot, floor: headings.at(-1)?.end ?? floor };
  // With no heading named, a Markdown file's title is the parent.
  const firstChild = !parent && (headings.at(0)?.level ?? first) < first ? 1 : index + 1;
  const tooDeep = format === "md" && first > DEEPEST_MARKDOWN_LEVEL;
  if (shapeOf(entry, format) !== "heading" || tooDeep) {
    // After a subheading, an entry that is no heading would read as that subheading's text.
    const end = startOf(outline, firstChild);
    const from = headingAt(headings, firstChild - 1)?.end ?? floor;
    const item = newestFirst ? firstItem(outline, from, end) : undefined;
    return { ...spot, floor: from, before: item ?? end };
  }
  if (!newestFirst) return spot;
  // Before a deeper heading, the entry would become its parent.
  let sibling = firstChild;
  while (sibling < last && (headingAt(headings, sibling)?.level ?? 0) > first) sibling++;
  return { ...spot, before: startOf(outline, sibling) };
}

function planInOutline(outline: LightOutline, draft: string, placement: Placement): Insertion {
  const { text, format } = outline;
  const { before, floor, headings, level } = findSpot(outline, draft, placement);
  const fit = (each: string): string => atLevel(each, format, level);
  const entry = fit(draft);
  const closer = before === text.length ? outline.closer : "";
  const at = closer ? before : beforeBlankLines(text, before, floor);
  const isItem = shapeOf(entry, format) === "item";

  let lead = at > 0 && text.charAt(at - 1) !== "\n" ? "\n" : "";
  let trail = "";
  if (format === "org") lead += headings.join("");
  else {
    const joinsList = isItem && !headings.length && !closer && endsInItem(text, at, floor);
    if (closer) lead += `${closer}\n`;
    if (at > 0 && !joinsList) lead += "\n";
    lead += headings.map((line) => `${line}\n`).join("");
    const next = lineAt(text, before);
    const leadsList = isItem && BULLET.test(next);
    // An indented heading after a list would become part of its last item.
    if (/^ +\S/.test(next)) trail = `\n${comment("/baleen", format)}\n`;
    if (at === before && !isBlank(next) && !leadsList) trail += "\n";
    const opensList = leadsList && at < before;
    if (opensList) return { at: before, lead: "", entry, trail, level, fit };
  }
  return { at, lead, entry, trail, level, fit };
}

function planOnBoard(board: LightOutline, draft: string, placement: Placement): Insertion {
  const lanes = lanesOf(board);
  return { ...planInOutline(lanes, asCard(draft), laneFor(lanes, placement)), fit: asCard };
}

/** The opening goes in around the entry, so that an undo takes both away. */
function planInOpening(format: Format, draft: string, placement: Placement): Insertion {
  const { opening = "", ...rest } = placement;
  const { at, lead, trail, ...plan } = planInsertion(opening, format, draft, rest);
  return { ...plan, at: 0, lead: opening.slice(0, at) + lead, trail: trail + opening.slice(at) };
}

/** Where and how an entry goes into a file. The entry's lines end in LF, its last line too. */
export function planInsertion(
  text: Source,
  format: Format,
  draft: string,
  placement: Placement,
): Insertion {
  if (shapeOf(draft, format) === "file") {
    return { at: text.length, lead: "", entry: draft, trail: "", level: 1, fit: (each) => each };
  }
  if (placement.opening && !text.length) return planInOpening(format, draft, placement);
  const outline = scanOutline(text, format);
  const inBlocks = isOutliner(outline, placement.inGraph === true);
  const plan = isBoard(outline) ? planOnBoard : inBlocks ? planInBlocks : planInOutline;
  return inLineEnds(text, plan(outline, draft, placement));
}

/** The level that an entry would get under `heading`. */
export function levelUnder(text: Source, format: Format, heading: string): number {
  return findSpot(scanOutline(text, format), "", { heading, newestFirst: false }).level;
}

function inLineEnds(text: Source, plan: Insertion): Insertion {
  const { at, lead, entry, trail } = plan;
  const lineEnd = lineEndNear(text, at);
  const convert = (part: string): string => part.replaceAll("\n", lineEnd);
  return { ...plan, lead: convert(lead), entry: convert(entry), trail: convert(trail) };
}
