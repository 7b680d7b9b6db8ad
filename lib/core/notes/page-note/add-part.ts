/** Where a later capture goes in its page's entry: the article first, then passages in the page's order. */
import { headingLine } from "../entry/level";
import { itemEnd } from "../entry/section-list";
import { indent, lineAt, lineStart } from "../lines";
import type { Outline } from "../outline/outline";
import { blocksIn, type Edit, withLf } from "./blocks";
import {
  inBlocks,
  isPassagesHeading,
  lengthOfText,
  type PageEntry,
  PASSAGES_HEADING,
  passagesOf,
  textBlocks,
} from "./page-entry";
import type { NotedPassage } from "./read-passages";
import { revise } from "./revise";

/** What a capture adds, in the note's format and without a margin. */
export interface Part {
  /** The user's own remark. */
  remark?: string;
  article?: { text: string; previous?: string };
  /** A quote or an image. `before` has the signs of the passages that follow it in the page. */
  passage?: { text: string; sign?: string; before?: string[] };
  /** Each piece is written as Logseq's blocks. */
  inBlocks?: boolean;
}

/** An edit that only accompanies the part, so an undo does not insist on it. */
export interface PartEdit extends Edit {
  role?: "heading" | "tags";
}

/** With less text than this, an entry has only a remark, which needs no heading after it. */
export const ARTICLE_LENGTH = 300;

interface Place {
  outline: Outline;
  entry: PageEntry;
  passages: NotedPassage[];
}

/** A blank line parts paragraphs. Blocks need none. */
export const gapIn = (entry: PageEntry): string => (entry.inBlocks ? "" : "\n");

/** An insertion after the line that ends at `at`. */
function after({ outline: { text }, entry }: Place, at: number, added: string): Edit {
  const lead = (text[at - 1] === "\n" ? "" : "\n") + gapIn(entry);
  return { start: at, end: at, text: `${lead}${indent(added, entry.margin)}\n` };
}

function before({ entry }: Place, at: number, added: string): Edit {
  return { start: at, end: at, text: `${indent(added, entry.margin)}\n${gapIn(entry)}` };
}

function has({ outline: { text }, entry }: Place, added: string): boolean {
  const own = withLf(text.slice(entry.body.start, entry.body.end));
  return `\n${own}\n`.includes(`\n${indent(added, entry.margin)}\n`);
}

/** A block goes in as deep as the block at an offset is. */
function beside(place: Place, at: number): Place {
  const { outline, entry } = place;
  const [margin = ""] = /^[ \t]*/.exec(lineAt(outline.text, at)) ?? [];
  return entry.inBlocks ? { ...place, entry: { ...entry, margin } } : place;
}

function heading({ outline, entry }: Place): string | undefined {
  const { topHeading } = entry;
  if (entry.inBlocks) return `- ## ${PASSAGES_HEADING}`;
  if (topHeading === "flat") return undefined;
  return headingLine(PASSAGES_HEADING, outline.format, topHeading).trimEnd();
}

function headingOfPassages({ outline: { text, format }, entry }: Place): number | undefined {
  const { blocks } = blocksIn(text, format, entry.body, entry.inBlocks);
  return blocks.findLast(({ start, end }) => isPassagesHeading(text.slice(start, end)))?.start;
}

/** The end of the section that holds the last passage, so that the user's words stay below theirs. */
function endOfPassages({ outline: { text, headings }, entry }: Place, last: NotedPassage): number {
  if (entry.inBlocks) {
    const starts = [last.start, last.linkStart];
    return Math.max(...starts.map((at) => itemEnd(text, "md", at, entry.body.end)));
  }
  const next = headings.find(({ start }) => start > last.end && start < entry.body.end);
  if (!next) return entry.body.end;
  const own = text.slice(last.end, next.start);
  return last.end + own.indexOf("\n", own.trimEnd().length) + 1;
}

function addPassage(
  place: Place,
  { text, sign, before: later = [] }: NonNullable<Part["passage"]>,
): PartEdit[] {
  const { outline, entry, passages } = place;
  if (sign ? passages.some((each) => each.sign === sign) : has(place, text)) return [];
  const following = new Set(later);
  const next = passages.find((each) => following.has(each.sign) && each.start >= entry.body.start);
  if (next) return [before(beside(place, next.start), next.start, text)];
  const last = passages.at(-1);
  if (last) return [after(beside(place, last.start), endOfPassages(place, last), text)];
  const own = after(place, entry.body.end, text);
  const hasSections = outline.headings.some(
    ({ start }) => start >= entry.body.start && start < entry.body.end,
  );
  const isLong = hasSections || lengthOfText(outline, entry, passages) >= ARTICLE_LENGTH;
  const title = isLong && headingOfPassages(place) === undefined && heading(place);
  if (!title) return [own];
  const below = entry.inBlocks ? after(place, entry.body.end, indent(text, "\t")) : own;
  return [
    { ...after(place, entry.body.end, title), role: "heading" },
    { ...below, text: below.text.replace(/^\n+/, gapIn(entry)) },
  ];
}

function addArticle(
  place: Place,
  { text, previous = "" }: NonNullable<Part["article"]>,
): PartEdit[] {
  const { outline, entry, passages } = place;
  const versions = { previous: indent(previous, entry.margin), next: indent(text, entry.margin) };
  const revised = revise(
    outline.text,
    outline.format,
    textBlocks(outline, entry, passages),
    versions,
    entry.inBlocks,
  );
  if (revised) return revised;
  const titled = headingOfPassages(place);
  const first = titled ?? passages.find(({ start }) => start >= entry.body.start)?.start;
  if (first === undefined) return [after(place, entry.body.end, text)];
  const title = titled === undefined && heading(place);
  const own = before(place, first, text);
  return title ? [own, { ...before(place, first, title), role: "heading" }] : [own];
}

/** A remark goes to the top, where a first capture has it. */
function addRemark(place: Place, remark: string): PartEdit[] {
  if (has(place, remark)) return [];
  const { outline, entry } = place;
  const [opening] = blocksIn(outline.text, outline.format, entry.body).blocks;
  if (!opening || entry.shape === "block") return [after(place, entry.body.end, remark)];
  return [before(place, lineStart(outline.text, opening.start), remark)];
}

/** The entry with the margin that suits a part. Plain paragraphs go on in its last block. */
export function laidOutFor(part: Part, text: string, entry: PageEntry): PageEntry {
  if (part.inBlocks) return inBlocks(text, entry);
  return entry.inBlocks ? { ...entry, margin: `${entry.margin}  `, inBlocks: false } : entry;
}

/**
 * The edits for each piece of a part, to be planned and made one piece after the other. Those of
 * one piece are in the order of the text. A piece that the entry has already needs none.
 */
export function stepsFor(part: Part): ((outline: Outline, entry: PageEntry) => PartEdit[])[] {
  const { remark, article, passage } = part;
  const steps = [
    remark && ((place: Place) => addRemark(place, remark)),
    article && ((place: Place) => addArticle(place, article)),
    passage && ((place: Place) => addPassage(place, passage)),
  ];
  return steps
    .flatMap((step) => step || [])
    .map((step) => (outline, found) => {
      const entry = laidOutFor(part, outline.text, found);
      return step({ outline, entry, passages: passagesOf(outline, entry) });
    });
}
