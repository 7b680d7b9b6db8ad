/**
 * An id shows where an entry was. It does not show that the heading above it, or the text below it,
 * is the entry's: the user may have deleted a line since. These facts from the time of writing do.
 */
import type { Format } from "../format";
import { frontMatterEnd } from "../front-matter";
import { lineAt, nextLine } from "../lines";
import { BULLET, type Shape, shapeOf } from "../marker";
import { foldName, headingNamer } from "../outline/heading-name";
import { readOutline } from "../outline/outline";
import { type Source, textAfter } from "../source";
import { addressKeysIn } from "./filed-addresses";

/** What an entry's first line, or its front matter, is known by. */
export interface Opening {
  shape?: Shape;
  /** A hash of its first address; "" if it has none. */
  address: string;
  /** Its words without keyword, tags and markup. */
  name: string;
}

const NAME_LENGTH = 80;
/** A shorter name could be a part of any heading. */
const TELLING_NAME = 12;
const HASH_LENGTH = 6;
const NEIGHBOURS = 24;
const NEIGHBOURS_REACH = 4000;

/** FNV-1a. It guards against accidents, not against forgery. */
export function hash(text: string): string {
  let sum = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) sum = Math.imul(sum ^ text.charCodeAt(at), 0x1000193);
  return (sum >>> 1).toString(36).padStart(HASH_LENGTH, "0");
}

/** Where the front matter of a note ends; in Org, its drawer and the keywords below that. */
export function headEnd(note: string, format: Format): number {
  if (format === "md") return frontMatterEnd(note);
  let end = 0;
  while (/^\s*(:[^\s:]+:|#\+(?!begin_)\w+:)/i.test(lineAt(note, end))) end = nextLine(note, end);
  return end;
}

function readOpening(entry: string, format: Format, shape: Shape): [string[], string] {
  const head = shape === "file" ? entry.slice(0, headEnd(entry, format)) : lineAt(entry, 0);
  const words =
    shape === "file"
      ? (/^(?:#\+)?title ?[:=][ \t"']*(.*?)["']?\r?$/im.exec(head)?.[1] ?? "")
      : head.replace(shape === "item" ? BULLET : /^\s*(#+|\*+) /, "").replace(/^\[.\] /, "");
  const name = foldName(headingNamer(readOutline("", format))(words));
  return [addressKeysIn(head).map(hash), name];
}

export function openingOf(entry: string, format: Format): Opening {
  const shape = shapeOf(entry, format);
  const [[address = ""], name] = readOpening(entry, format, shape);
  return { shape, address, name: name.slice(0, NAME_LENGTH) };
}

/**
 * Whether an entry still starts as it was written, if perhaps with another keyword, tags or label.
 * With nothing to compare, it must at least have a link, as the user's own headings seldom do.
 */
export function opensAsWritten(
  { text, shape }: { text: string; shape: Shape },
  format: Format,
  written: Opening | undefined,
): boolean {
  const [addresses, name] = readOpening(text, format, shape);
  if (!written) return addresses.length > 0;
  if (written.shape && written.shape !== shape) return false;
  if (addresses.includes(written.address)) return true;
  const isNamed =
    name === written.name || (written.name.length >= TELLING_NAME && name.includes(written.name));
  // The heading above an entry may well have the page's title too.
  return isNamed && (!written.address || addresses.length > 0 || written.shape === "file");
}

/** Whether it still has both the address and the words that it was written with. */
export function opensExactly(text: string, format: Format, written: Opening): boolean {
  const [addresses, name] = readOpening(text, format, shapeOf(text, format));
  return (
    addresses.includes(written.address) && Boolean(written.name) && name.includes(written.name)
  );
}

/** Drawers, blocks and fences open and close alike in any entry. */
const FRAME = /^\s*(:\w+:\s*$|(#\+(begin|end)_|```|~~~).*)/i;

/** The same for a line at any level, in any list, and however a formatter spaces it. */
function lineHashes(text: string): string[] {
  return text.split("\n").flatMap((line) => {
    const letters = line
      .replace(BULLET, "")
      .replace(FRAME, "")
      .replace(/[^\p{L}\p{N}]+/gu, "");
    return letters ? hash(letters) : [];
  });
}

function hashesIn(neighbours: string): string[] {
  return neighbours.match(new RegExp(`.{${HASH_LENGTH}}`, "g")) ?? [];
}

/** A line that Baleen has written into an entry is no sign that the entry has run on. */
export function withoutLinesOf(written: string, neighbours: string): string {
  const own = new Set(neighbours ? lineHashes(written) : []);
  return hashesIn(neighbours)
    .filter((each) => !own.has(each))
    .join("");
}

/** Hashes of the lines that follow the place where an entry goes, but for those that it has too. */
export function neighboursAt(text: Source, at: number, entry: string): string {
  const following = lineHashes(textAfter(text, at, NEIGHBOURS_REACH)).slice(0, NEIGHBOURS);
  return withoutLinesOf(entry, following.join(""));
}

const ENTRY_STARTS: Record<Format, RegExp> = {
  md: /<!-- baleen:[\da-f]{8}-/g,
  org: /^[ \t]*(:CAPTURED:|# baleen:[\da-f]{8}-)/gm,
};

/** Whether a text has run on into another entry, or into lines that once stood after it. */
export function runsOn(entry: string, after: string, format: Format, neighbours = ""): boolean {
  if ((entry.match(ENTRY_STARTS[format])?.length ?? 0) > 1) return true;
  const known = hashesIn(neighbours);
  // The first neighbour is in its place, so a line like the others is one that the user typed.
  if (!known.length || lineHashes(after)[0] === known[0]) return false;
  const own = new Set(lineHashes(entry));
  return known.some((each) => own.has(each));
}
