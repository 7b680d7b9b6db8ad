import type { Format } from "../format";
import { beforeBlankLines, isBlank, lineAt, lineStart, nextLine } from "../lines";
import { BULLET, comment, type Shape } from "../marker";
import { afterSubtree, headingBefore, type Outline, startOf } from "../outline/outline";
import { placesOf, type Source } from "../source";
import { itemEnd } from "./section-list";

export interface Span {
  start: number;
  end: number;
}

export interface Found extends Span {
  shape: Shape;
}

const MARKER_START: Record<Format, RegExp> = {
  md: /<!-- baleen:$/,
  org: /^[ \t]*(:ID:[ \t]+|# baleen:)$/i,
};

/** Each place where the id stands in a marker. A link to the entry holds it too, and does not count. */
export function findMarkers(text: Source, format: Format, id: string): number[] {
  const isMarker = (at: number): boolean =>
    MARKER_START[format].test(text.slice(lineStart(text, at), at));
  return [...placesOf(text, id)].filter(isMarker);
}

export function findMarker(text: Source, format: Format, id: string): number | undefined {
  return findMarkers(text, format, id)[0];
}

const MARKERS: Record<Format, RegExp> = {
  md: /<!-- baleen:([\da-f-]{36})/g,
  org: /^[ \t]*(?::ID:[ \t]+|# baleen:)([\da-f-]{36})/gim,
};

/** Where each id's first marker starts. */
export function markerPlaces(text: string, format: Format): Map<string, number> {
  const markers = [...text.matchAll(MARKERS[format])].reverse();
  return new Map(markers.map(({ 1: id = "", index }) => [id, index]));
}

/** The ids of all markers in a text. */
export function markerIds(text: string, format: Format): Set<string> {
  return new Set(Array.from(text.matchAll(MARKERS[format]), ([, id = ""]) => id));
}

function nextMarkerAt(text: string, from: number): number {
  const marker = new RegExp(MARKERS.md);
  marker.lastIndex = from;
  return marker.exec(text)?.index ?? text.length;
}

/** The subtree of the last heading before an offset. */
export function subtreeAt(outline: Outline, at: number): Found | undefined {
  const index = headingBefore(outline, at);
  const heading = outline.headings[index];
  if (!heading) return undefined;
  const next = startOf(outline, afterSubtree(outline.headings, index));
  const end = beforeBlankLines(outline.text, next, heading.start);
  return { shape: "heading", start: heading.start, end };
}

/** The span of the entry whose marker holds the offset `marker`, if its shape can still be seen. */
export function spanAt(outline: Outline, marker: number): Found | undefined {
  const { text, format } = outline;
  const start = lineStart(text, marker);
  const line = lineAt(text, start);
  const index = headingBefore(outline, marker);
  const heading = outline.headings[index];
  const sectionEnd = startOf(outline, index + 1);
  const whole: Found = { shape: "file", start: 0, end: text.length };
  const itemFrom = (at: number): Found => ({
    shape: "item",
    start: at,
    end: itemEnd(text, format, at, sectionEnd),
  });
  if (format === "org" && !line.includes("baleen:")) return subtreeAt(outline, marker) ?? whole;
  if (BULLET.test(line)) return itemFrom(start);

  if (format === "org" && /^[ \t]/.test(line)) {
    const item = lineStart(text, Math.max(0, start - 1));
    if (BULLET.test(lineAt(text, item))) return itemFrom(item);
  }
  const closer = comment(`/${/baleen:[\w-]+/.exec(line)?.[0]}`, format);
  // What a template of Web Clipper's adds to a note may have headings between its markers.
  const nextMarker = format === "md" ? nextMarkerAt(text, nextLine(text, start)) : 0;
  const closerAt = text.slice(start, Math.max(sectionEnd, nextMarker)).indexOf(closer);
  if (closerAt >= 0) return { shape: "block", start, end: nextLine(text, start + closerAt) };
  if (format === "org") return undefined;
  if (heading)
    return isBlank(text.slice(heading.end, start)) ? subtreeAt(outline, marker) : undefined;
  const followsFrontMatter = outline.start > 0 && isBlank(text.slice(outline.start, start));
  const isAloneAtTop = start === 0 && nextMarker === text.length;
  return followsFrontMatter || isAloneAtTop ? whole : undefined;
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

/** The span without the comment that only keeps the next heading out of it. */
export function withoutGuard(text: string, span: Found): Found {
  const guard = /^\r?\n<!-- \/baleen -->\r?\n$/;
  const lastLines = beforeBlankLines(text, lineStart(text, span.end - 1), span.start);
  return guard.test(text.slice(lastLines, span.end)) ? { ...span, end: lastLines } : span;
}

/** Like `spanAt`, but only if the marker stands where Baleen puts it. */
export function entryAt(outline: Outline, marker: number): Found | undefined {
  const { text, format } = outline;
  const span = spanAt(outline, marker);
  if (!span || (format === "org" && isStrayDrawer(text, span, marker))) return undefined;
  return withoutGuard(text, span);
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
