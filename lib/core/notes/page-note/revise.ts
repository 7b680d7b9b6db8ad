import type { Span } from "../entry/find-entry";
import type { Format } from "../format";
import { blocksIn, type Edit, withLf } from "./blocks";

/** Blocks by what they say, whatever their spacing and heading level. Equal ones are numbered. */
function keyed(text: string, blocks: Span[]): Map<string, Span> {
  const seen = new Map<string, number>();
  return new Map(
    blocks.map((span) => {
      const words = text
        .slice(span.start, span.end)
        .replace(/^(\s*- )?(#+|\*+) /, "#")
        .replace(/\s+/g, "");
      seen.set(words, (seen.get(words) ?? 0) + 1);
      return [`${seen.get(words)} ${words}`, span];
    }),
  );
}

/**
 * Brings an article up to date, block by block. Only a block that is still as `previous` has it
 * is taken out. Any other stays, after the block that it followed, and one that the user has
 * deleted or changed does not come back. It gives nothing if the entry has neither version.
 */
export function revise(
  text: string,
  format: Format,
  own: Span[],
  versions: { previous: string; next: string },
  inBlocks = false,
): Edit[] | undefined {
  const { previous, next } = versions;
  const held = keyed(text, own);
  const old = keyed(previous, blocksIn(previous, format, undefined, inBlocks).blocks);
  const fresh = keyed(next, blocksIn(next, format, undefined, inBlocks).blocks);
  const known = [...held].filter(([key]) => old.has(key) || fresh.has(key));
  const [first, last] = [known[0]?.[1], known.at(-1)?.[1]];
  if (!first || !last) return undefined;

  // All that lies between two known blocks is kept as it is, under the last block that stays.
  const kept = new Map<string, string[]>();
  let anchor = "";
  known.forEach(([key, span], index) => {
    if (fresh.has(key)) anchor = key;
    const between = text.slice(span.end, known[index + 1]?.[1].start ?? span.end);
    const other = withLf(between).replace(/^\s*\n|\n\s*$/g, "");
    if (other) kept.set(anchor, [...(kept.get(anchor) ?? []), other]);
  });
  const blocks = [...fresh].flatMap(([key, span]) => {
    const there = held.get(key);
    if (!there) return old.has(key) ? [] : [next.slice(span.start, span.end)];
    return [withLf(text.slice(there.start, there.end)), ...(kept.get(key) ?? [])];
  });
  const gapBefore = (block: string): string =>
    inBlocks && /^\s*-( |$)/.test(block) ? "\n" : "\n\n";
  const revised = [...(kept.get("") ?? []), ...blocks]
    .map((block, index) => (index ? gapBefore(block) : "") + block)
    .join("");
  const isSame =
    revised.replace(/\s+/g, "") === text.slice(first.start, last.end).replace(/\s+/g, "");
  return isSame ? [] : [{ start: first.start, end: last.end, text: revised }];
}
