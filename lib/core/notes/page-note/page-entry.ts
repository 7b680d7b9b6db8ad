/** Finds a page's entry by what the note itself says, so that any browser can add to it. */
import { addressKeysIn, firstAddressIn, sourceAt, workKeysOf } from "../entry/filed-addresses";
import { entryAt, type Found, type Span, subtreeAt, withoutGuard } from "../entry/find-entry";
import { headEnd } from "../entry/proof";
import type { Format } from "../format";
import { PROPERTY_LINE } from "../front-matter";
import { beforeBlankLines, isBlank, lineAt, lineStart, nextLine } from "../lines";
import { BULLET } from "../marker";
import { headingBefore, type Outline } from "../outline/outline";
import { addressKey } from "../address";
import { blocksIn } from "./blocks";
import { type NotedPassage, passagesIn } from "./read-passages";

export interface PageEntry extends Found {
  id: string;
  /** The key of its page's address. */
  key: string;
  /** What follows its heading, marker and date, up to any entry that is filed inside it. */
  body: Span;
  /** The level of a heading in it; none where it cannot have one. */
  topHeading: number | "flat";
  margin: string;
  /** Its content is Logseq's blocks, and `margin` is that of the outermost. */
  inBlocks: boolean;
}

type Known = Found & Pick<PageEntry, "id" | "key">;

interface Marker {
  id: string;
  at: number;
}

const MARKERS: Record<Format, RegExp> = {
  md: /<!-- baleen:([\da-f-]{36})/g,
  // The user's own headings may have an id too, but not the time of a capture.
  org: /^[ \t]*(?:# baleen:|:ID:[ \t]+(?=.*\r?\n(?:[ \t]*:(?!END:).*\r?\n){0,100}?[ \t]*:CAPTURED:))([\da-f-]{36})/gim,
};
const OPENING_LINE =
  /^\s*(<!-- baleen:|# baleen:|:[\w-]+:|#\+(?!begin_|attr_)\w+:|(SCHEDULED|DEADLINE|CLOSED|CLOCK|Added):|\d{4}-\d\d-\d\d \d\d:\d\d|#[^\s#+])/i;

export function markersIn({ text, format }: Outline): Marker[] {
  return Array.from(text.matchAll(MARKERS[format]), ({ 0: whole, 1: id = "", index }) => ({
    id,
    at: index + whole.length - id.length,
  }));
}

/** The entry around a marker, also if the user has typed between its opening and the marker. */
function spansAround(outline: Outline, { at }: Marker, isFirst: boolean): Found[] {
  const { text, format } = outline;
  const exact = entryAt(outline, at);
  if (format === "org") return exact ? [exact] : [];
  const subtree = subtreeAt(outline, at);
  const opensWithLink = subtree && lineAt(text, subtree.start).includes("://");
  const whole: Found = { shape: "file", start: 0, end: text.length };
  const standsAlone = lineAt(text, lineStart(text, at)).startsWith("<!--");
  const isOwnNote = isFirst && standsAlone && exact?.shape !== "block" && !opensWithLink;
  return [
    isOwnNote && addressKeysIn(text.slice(0, outline.start)).length > 0 && whole,
    exact,
    standsAlone && opensWithLink && withoutGuard(text, subtree),
  ].flatMap((span) => span || []);
}

function bodyOf(outline: Outline, span: Found, nextMarker: Marker | undefined): Span {
  const { text, format } = outline;
  let end = Math.min(span.end, outline.end);
  if (span.shape === "block") end = lineStart(text, end - 1);
  if (nextMarker && nextMarker.at < end) {
    end = Math.max(span.start, entryAt(outline, nextMarker.at)?.start ?? 0);
    if (end <= span.start) end = lineStart(text, nextMarker.at);
  }
  let start = span.shape === "file" ? headEnd(text, format) : nextLine(text, span.start);
  let isInDrawer = false;
  for (let at = start; at < end; at = nextLine(text, at)) {
    const line = lineAt(text, at);
    if (/^\s*:[\w-]+:\s*$/.test(line) && format === "org") isInDrawer = !/:END:/i.test(line);
    if (isInDrawer || OPENING_LINE.test(line)) start = nextLine(text, at);
    else if (!isBlank(line)) break;
  }
  return { start, end: Math.max(start, beforeBlankLines(text, end, start)) };
}

/** The key of an entry's page: that of its source, or else of its first address. */
function keyOf(outline: Outline, { start, end, shape }: Found): string | undefined {
  const source = shape === "file" ? sourceAt(outline) : undefined;
  // The character before an address tells where it ends.
  const address = firstAddressIn(outline.text.slice(source ? source - 1 : start, end));
  // With its own heading deleted, an entry's marker lies under a heading of the user's.
  if (!address || (shape === "heading" && address.includes(":~:"))) return undefined;
  return addressKey(address);
}

function toEntry(outline: Outline, span: Known, next?: Marker): PageEntry {
  const { text, format, headings } = outline;
  const level = headings[headingBefore(outline, span.start)]?.level ?? 0;
  const isFlat = span.shape === "item" || span.shape === "block" || (format === "md" && level > 5);
  const inFile = format === "md" ? 2 : 1;
  const bullet = span.shape === "item" ? /^(\s*)(\S+ )/.exec(lineAt(text, span.start)) : null;
  const entry: PageEntry = {
    ...span,
    body: bodyOf(outline, span, next),
    topHeading: span.shape === "file" ? inFile : isFlat ? "flat" : level + 1,
    margin: bullet ? bullet[1] + " ".repeat(bullet[2]?.length ?? 0) : "",
    inBlocks: false,
  };
  const first = lineAt(text, entry.body.start);
  const hasBlocks = bullet ? first.startsWith(`${bullet[1]}\t- `) : PROPERTY_LINE.test(text);
  return format === "md" && hasBlocks && span.shape !== "heading" ? inBlocks(text, entry) : entry;
}

/** An entry as one that takes Logseq's blocks: an item takes them as its children. */
export function inBlocks(text: string, entry: PageEntry): PageEntry {
  const marginAt = (at: number): string => /^[ \t]*/.exec(lineAt(text, at))?.[0] ?? "";
  const { shape, start, body } = entry;
  const hasChild = body.start < body.end && BULLET.test(lineAt(text, body.start));
  const margin = shape !== "item" ? "" : hasChild ? marginAt(body.start) : `${marginAt(start)}\t`;
  return { ...entry, margin, inBlocks: true };
}

/** The entry of the marker at an index, unless it has lost its shape or its address. */
function entryOfMarker(outline: Outline, markers: Marker[], index: number): Known | undefined {
  const [marker, next] = [markers[index], markers[index + 1]];
  for (const span of marker ? spansAround(outline, marker, index === 0) : []) {
    const isNested = next && next.at < span.end;
    const end = isNested ? (entryAt(outline, next.at)?.start ?? next.at) : span.end;
    const key = keyOf(outline, { ...span, end: end > span.start ? end : span.end });
    // A template need not write the address into a note of its own.
    if (marker && (key || span.shape === "file")) return { ...span, id: marker.id, key: key ?? "" };
  }
  return undefined;
}

/** The entries of a note that are of a page with one of these keys, or are notes with one of these ids. */
export function pageEntries(outline: Outline, keys: string[], ids: string[] = []): PageEntry[] {
  const markers = markersIn(outline);
  return markers.flatMap((_, index) => {
    const known = entryOfMarker(outline, markers, index);
    const own = known ? [known.key, ...(known.shape === "file" ? workKeysOf(outline) : [])] : [];
    const isNamed = known?.shape === "file" && ids.includes(known.id);
    return known && (isNamed || own.some((key) => keys.includes(key)))
      ? toEntry(outline, known, markers[index + 1])
      : [];
  });
}

export function pageEntryWith(outline: Outline, id: string): PageEntry | undefined {
  const markers = markersIn(outline);
  for (const [index, marker] of markers.entries()) {
    const known = marker.id === id && entryOfMarker(outline, markers, index);
    if (known) return toEntry(outline, known, markers[index + 1]);
  }
  return undefined;
}

export function passagesOf({ text, format }: Outline, { body }: PageEntry): NotedPassage[] {
  return passagesIn(text, format, (_, at) => body.start <= at && at < body.end);
}

export const PASSAGES_HEADING = "Highlights";
const IS_PASSAGES_HEADING = new RegExp(String.raw`^(\s*- )?(#+|\*+) ${PASSAGES_HEADING}\s*$`);

export const isPassagesHeading = (block: string): boolean => IS_PASSAGES_HEADING.test(block);

/** The blocks of an entry that are no passage: its article, and what the user wrote. */
export function textBlocks(outline: Outline, entry: PageEntry, passages: NotedPassage[]): Span[] {
  const { text, format } = outline;
  return blocksIn(text, format, entry.body, entry.inBlocks).blocks.filter(
    ({ start, end }) =>
      !passages.some((passage) => passage.start < end && start < passage.end) &&
      !isPassagesHeading(text.slice(start, end)),
  );
}

/** How much text an entry has beside its passages and its own link. */
export function lengthOfText(outline: Outline, entry: PageEntry, passages: NotedPassage[]): number {
  const blocks = textBlocks(outline, entry, passages).map(({ start, end }) =>
    outline.text.slice(start, end),
  );
  const isFact = (block: string, index: number): boolean =>
    /^\s*Scheduled: \S+$/.test(block) ||
    (index === 0 && entry.shape === "block" && addressKeysIn(block).includes(entry.key));
  return blocks.filter((block, index) => !isFact(block, index)).join("").length;
}
