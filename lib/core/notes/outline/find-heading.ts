import { ENTRY_SIGN, isEntryHeading } from "../marker";
import { escapeText } from "../text/inline";
import { foldName, headingNamer } from "./heading-name";
import { afterSubtree, headingAt, headingBefore, type LightOutline, startOf } from "./outline";
import type { Heading } from "./scan";

export const PATH_SEPARATOR = " > ";

export interface Found {
  /** The deepest heading of the path that the file has, or -1. */
  index: number;
  /** The names below it that the file lacks. */
  missing: string[];
}

export function pathOf(heading: string): string[] {
  return heading
    .split(/\s>\s/)
    .map((name) => name.trim())
    .filter(Boolean);
}

/** The subtrees that Org's ARCHIVE tag has put away, as ranges of the headings' indexes. */
export function archivedRanges(outline: LightOutline): [from: number, to: number][] {
  const { format, headings } = outline;
  return (format === "org" ? headingsWith(outline, ":ARCHIVE:") : [])
    .filter((index) => /(^|\s)(:\S+)?:ARCHIVE:(\S+:)?$/.test(headings.at(index)?.text ?? ""))
    .map((index) => [index, afterSubtree(headings, index)]);
}

/**
 * A 1 for each heading that is archived, an entry or a section of one, and so no destination. With `strays`,
 * a marked heading that has no link is the user's, as the id may be a deleted heading's.
 */
function entryMask(outline: LightOutline, strays: boolean): Uint8Array {
  const { text, format, headings } = outline;
  const mask = new Uint8Array(headings.length);
  for (let at = text.indexOf(ENTRY_SIGN[format]); at >= 0 && at < outline.end;) {
    const index = headingBefore(outline, at);
    const heading = headingAt(headings, index);
    let next = index + 1;
    if (heading && isEntryHeading(text, format, heading.end, startOf(outline, next))) {
      next = afterSubtree(headings, index);
      mask.fill(1, strays && !heading.text.includes("://") ? index + 1 : index, next);
    }
    at = text.indexOf(ENTRY_SIGN[format], startOf(outline, next));
  }
  for (const [from, to] of archivedRanges(outline)) mask.fill(1, from, to);
  return mask;
}

/** The indexes of the user's own headings. */
export function ownHeadings(outline: LightOutline): number[] {
  const own: number[] = [];
  entryMask(outline, false).forEach((isEntry, index) => isEntry || own.push(index));
  return own;
}

/** The headings that hold these very words. One search is far quicker than reading each heading. */
function headingsWith(outline: LightOutline, words: string): number[] {
  const found: number[] = [];
  for (let at = outline.text.indexOf(words); at >= 0 && at < outline.end;) {
    const index = headingBefore(outline, at);
    if (at < (headingAt(outline.headings, index)?.end ?? 0)) found.push(index);
    at = outline.text.indexOf(words, startOf(outline, index + 1));
  }
  return found;
}

function findAmong(outline: LightOutline, heading: string, mask: Uint8Array): Found {
  const { headings, format } = outline;
  const nameOf = headingNamer(outline);
  const at = (index: number): Heading => headings.at(index) as Heading;
  const searched = new Map<string, number[]>();

  function holding(words: string): number[] {
    if (!searched.has(words)) searched.set(words, headingsWith(outline, words));
    return searched.get(words) ?? [];
  }

  function* matches(name: string, from: number, to: number): Generator<number> {
    const written = escapeText(name, format);
    const folded = foldName(name);
    const seen = new Set<number>();
    const those = (among: number[], test: (text: string) => boolean): number[] => {
      const isOpen = (index: number): boolean =>
        index >= from && index < to && !mask[index] && !seen.has(index);
      const found = among.filter((index) => isOpen(index) && test(at(index).text));
      found.forEach((index) => seen.add(index));
      return found.sort((a, b) => at(a).level - at(b).level || a - b);
    };
    const spelt = [...new Set([...holding(name), ...holding(written)])];
    yield* those(spelt, (text) => text === name || text === written);
    yield* those(holding(name), (text) => nameOf(text) === name);
    const all = Array.from({ length: to - from }, (_, step) => from + step);
    yield* those(all, (text) => foldName(nameOf(text)) === folded || foldName(text) === folded);
  }

  function descend(parent: number, path: string[]): Found {
    const [name, ...rest] = path;
    let best: Found = { index: parent, missing: path };
    if (!name) return best;
    const end = parent < 0 ? headings.length : afterSubtree(headings, parent);
    for (const index of matches(name, parent + 1, end)) {
      const found = descend(index, rest);
      if (found.missing.length < best.missing.length) best = found;
      if (!best.missing.length) break;
    }
    return best;
  }

  const path = pathOf(heading);
  // A heading may itself hold " > ".
  const hasSign = path.length > 1 && [">", "＞", "&gt;"].some((sign) => holding(sign).length);
  const literal = hasSign ? descend(-1, [heading.trim()]) : undefined;
  return literal && !literal.missing.length ? literal : descend(-1, path);
}

/** Finds `heading`, a name or an outline path, at any depth. Exact, then high, then early wins. */
export function findHeading(outline: LightOutline, heading: string): Found {
  const mask = entryMask(outline, false);
  const found = findAmong(outline, heading, mask);
  if (!found.missing.length) return found;
  const wider = entryMask(outline, true);
  const hasStrays = wider.some((isEntry, index) => isEntry !== mask[index]);
  const other = hasStrays ? findAmong(outline, heading, wider) : found;
  return other.missing.length < found.missing.length ? other : found;
}
