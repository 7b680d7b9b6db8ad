/** Logseq keeps a page as a tree of bullets. Its headings stand inside them. */
import { PROPERTY_LINE } from "../front-matter";
import { isBlank, lineAt, nextLine } from "../lines";
import { placesOf, type Source } from "../source";
import { openFence } from "./markdown-blocks";
import type { LightOutline } from "./outline";
import type { Heading } from "./scan";

/** A block as a heading. One that is an entry has no text, and what is in it is left out. */
export interface Bullet extends Heading {
  margin: string;
  isHeading: boolean;
}

export interface BulletOutline extends LightOutline {
  headings: Bullet[];
}

/** The level of the outermost blocks. A first level would be taken for the file's title. */
export const TOP_BULLET_LEVEL = 2;

/** Logseq leaves the bullet off a heading at the left edge. */
const BLOCK = /^(?:([ \t]*)-(?:[ \t]+|$)|(?=#{1,6} ))(#{1,6} +)?(.*)/;

function hasBulletedHeading(text: Source): boolean {
  for (const at of placesOf(text, "- #")) if (/^- #{1,6} /.test(lineAt(text, at))) return true;
  return false;
}

/**
 * Whether a note is an outline of blocks, with nothing else at its left edge. Outside a graph, a
 * plain list looks the same, so there the note must have its headings inside bullets.
 */
export function isOutliner(outline: LightOutline, inGraph: boolean): boolean {
  const { text, format, headings } = outline;
  if (format !== "md" || (!inGraph && (headings.length || !hasBulletedHeading(text)))) return false;
  let isInHead = true;
  for (let at = outline.start; at < text.length; at = nextLine(text, at)) {
    const line = lineAt(text, at);
    if (BLOCK.test(line)) isInHead = false;
    else if (isInHead && line.startsWith("<!-- baleen:") && at === outline.start) continue;
    else if (!isBlank(line) && !/^[ \t]/.test(line) && !PROPERTY_LINE.test(line)) return false;
  }
  return true;
}

/** The test for the last line of the code, or of the `#+BEGIN_` block, that a line opens. */
function closerOf(content: string): ((line: string) => boolean) | undefined {
  const name = /^#\+BEGIN_(\w+)/i.exec(content)?.[1]?.toUpperCase();
  return name ? (line) => line.toUpperCase() === `#+END_${name}` : openFence(content)?.endsAt;
}

const widthOf = (margin: string): number => margin.replaceAll("\t", "    ").length;

/** The same note with each of its blocks as a heading, so that one search finds either kind. */
export function bulletOutline(outline: LightOutline): BulletOutline {
  const { text } = outline;
  const headings: Bullet[] = [];
  const widths: number[] = [];
  let entryWidth = Infinity;
  let closes: ((line: string) => boolean) | undefined;
  for (let start = outline.start; start < outline.end; start = nextLine(text, start)) {
    const line = lineAt(text, start);
    const [found, margin = "", hashes, words = ""] = BLOCK.exec(line) ?? [];
    const width = widthOf(margin);
    // Code that is never closed ends with its block.
    if (closes && (found === undefined || width > (widths.at(-1) ?? 0))) {
      if (closes(line.trim())) closes = undefined;
      continue;
    }
    closes = closerOf(found === undefined ? line.trim() : words);
    if (found === undefined) continue;
    while ((widths.at(-1) ?? -1) >= width) widths.pop();
    const level = TOP_BULLET_LEVEL + widths.push(width) - 1;
    if (width > entryWidth) continue;
    const isEntry = words.includes("<!-- baleen:");
    entryWidth = isEntry ? width : Infinity;
    const [end, isHeading] = [nextLine(text, start), Boolean(hashes) && !isEntry];
    headings.push({ level, text: isEntry ? "" : words.trim(), start, end, margin, isHeading });
  }
  return { ...outline, headings };
}
