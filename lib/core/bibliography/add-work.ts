import type { Work } from "../notes/paper/paper";
import { type Block, blocksOf, keysIn } from "./blocks";
import { findWork } from "./find-work";
import { writeEntry } from "./write-entry";

export interface Citing {
  /** The work's key in the bibliography. */
  key: string;
  /** What to insert, unless the bibliography has the work. */
  insertion?: { at: number; text: string };
}

/** a, b, … z, aa, ab */
const suffix = (count: number): string =>
  count ? suffix(Math.floor((count - 1) / 26)) + String.fromCharCode(97 + ((count - 1) % 26)) : "";

/** BibTeX takes two keys that differ only in letter case for one. */
function freeKey(text: string, wanted: string): string {
  const taken = new Set(keysIn(text).map((key) => key.toLowerCase()));
  let count = 0;
  while (taken.has((wanted + suffix(count)).toLowerCase())) count++;
  return wanted + suffix(count);
}

/** The end, unless Emacs's local variables are there: it looks for them only near the end. */
function placeFor(text: string, blocks: Block[]): number {
  const last = blocks.findLast(({ type }) => type !== "comment")?.end ?? 0;
  const variables = text.slice(last).search(/Local Variables:/i) + last;
  if (variables < last) return text.length;
  const holder = blocks.find(({ start, end }) => start < variables && variables < end);
  const line = text.lastIndexOf("\n", holder?.start ?? variables) + 1;
  return line < last ? text.length : line;
}

/** Says where a bibliography has a work, or how to add it. No other part of its text is touched. */
export function addWork(text: string, file: string, work: Work & { key: string }): Citing {
  const blocks = blocksOf(text, file);
  const known = findWork(text, blocks, work);
  if (known) return { key: known };
  const key = freeKey(text, work.key);
  const at = placeFor(text, blocks);
  const ends =
    /(\r?\n){0,2}$/.exec(text.slice(Math.max(0, at - 4), at))?.[0].split("\n").length ?? 1;
  const added =
    "\n".repeat(at ? 3 - ends : 0) + writeEntry(work, key) + (at < text.length ? "\n" : "");
  const isCrlf = text[text.indexOf("\n") - 1] === "\r";
  return { key, insertion: { at, text: isCrlf ? added.replaceAll("\n", "\r\n") : added } };
}
