import type { Format } from "../format";
import { beforeBlankLines, isBlank, lineAt, lineStart, nextLine } from "../lines";
import {
  afterSubtree,
  headingBefore,
  type Outline,
  readOutline,
  startOf,
} from "../outline/outline";
import { Refusal } from "../refusal";
import { BULLET, comment } from "./marker";
import { itemEnd } from "./section-list";

export interface Span {
  start: number;
  end: number;
}

const MARKER_START: Record<Format, RegExp> = {
  md: /<!-- baleen:$/,
  org: /^[ \t]*(:ID:[ \t]+|# baleen:)$/i,
};

/** Where the id stands in its marker. A link to the entry holds the id too, and does not count. */
export function findMarker(text: string, format: Format, id: string): number | undefined {
  for (let at = text.indexOf(id); at >= 0; at = text.indexOf(id, at + 1)) {
    if (MARKER_START[format].test(text.slice(lineStart(text, at), at))) return at;
  }
  return undefined;
}

const MARKERS: Record<Format, RegExp> = {
  md: /<!-- baleen:([\da-f-]{36})/g,
  org: /^[ \t]*(?::ID:[ \t]+|# baleen:)([\da-f-]{36})/gim,
};

/** The ids of all markers in a text. */
export function markerIds(text: string, format: Format): Set<string> {
  return new Set(Array.from(text.matchAll(MARKERS[format]), ([, id = ""]) => id));
}

/** The span of the entry whose marker holds the offset `marker`, if its shape can still be seen. */
export function spanAt(outline: Outline, marker: number): Span | undefined {
  const { text, format } = outline;
  const start = lineStart(text, marker);
  const line = lineAt(text, start);
  const index = headingBefore(outline, marker);
  const heading = outline.headings[index];
  const sectionEnd = startOf(outline, index + 1);
  const subtree = (): Span | undefined => {
    const end = startOf(outline, afterSubtree(outline.headings, index));
    return heading && { start: heading.start, end: beforeBlankLines(text, end, heading.start) };
  };
  if (format === "org" && !line.includes("baleen:"))
    return subtree() ?? { start: 0, end: text.length };
  if (BULLET.test(line)) return { start, end: itemEnd(text, start, sectionEnd) };

  if (format === "org" && /^[ \t]/.test(line)) {
    const item = lineStart(text, Math.max(0, start - 1));
    if (BULLET.test(lineAt(text, item)))
      return { start: item, end: itemEnd(text, item, sectionEnd) };
  }
  const closer = comment(`/${/baleen:[\w-]+/.exec(line)?.[0]}`, format);
  const closerAt = text.slice(start, sectionEnd).indexOf(closer);
  if (closerAt >= 0) return { start, end: nextLine(text, start + closerAt) };
  if (format === "org") return undefined;
  if (heading) return isBlank(text.slice(heading.end, start)) ? subtree() : undefined;
  const followsFrontMatter = outline.start > 0 && isBlank(text.slice(outline.start, start));
  return followsFrontMatter ? { start: 0, end: text.length } : undefined;
}

/** A blank line, a comment, a planning line, or a line of a drawer that is still open. */
const ABOVE_ID = /^\s*(?:$|#|(?:SCHEDULED|DEADLINE|CLOSED):|:(?!END:))/i;

/** Once an Org entry's heading is deleted, its drawer lies in text that is not the entry's. */
function isStrayDrawer(text: string, { start }: Span, marker: number): boolean {
  const lines = text.slice(start, marker).split("\n");
  if (lines.pop()?.includes("baleen:")) return false;
  if (/^\*+ /.test(lines[0] ?? "")) lines.shift();
  return !lines.every((line) => ABOVE_ID.test(line));
}

/** The entry with this id, as the user may have edited it. */
export function findEntry(text: string, format: Format, id: string): Span | undefined {
  const marker = findMarker(text, format, id);
  if (marker === undefined) return undefined;
  const span = spanAt(readOutline(text, format), marker);
  if (!span || (format === "org" && isStrayDrawer(text, span, marker))) {
    throw new Refusal(
      "The entry's id is no longer next to its heading, so Baleen cannot tell which text is " +
        "the entry's. Move or delete it in your editor.",
    );
  }
  const guard = /^\r?\n<!-- \/baleen -->\r?\n$/;
  const lastLines = beforeBlankLines(text, lineStart(text, span.end - 1), span.start);
  return guard.test(text.slice(lastLines, span.end)) ? { ...span, end: lastLines } : span;
}

/** The span with the blank line that only set the entry apart. */
export function withSpacing(text: string, format: Format, { start, end }: Span): Span {
  if (format === "org" || !isBlank(lineAt(text, end))) return { start, end };
  if (start === 0) return { start, end: nextLine(text, end) };
  const above = lineStart(text, start - 1);
  const closesFile = end === text.length;
  const isSpacing = isBlank(text.slice(above, start)) && (above > 0 || !closesFile);
  return { start: isSpacing ? above : start, end };
}
