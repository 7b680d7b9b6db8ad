import { oneLine } from "../notes/one-line";
import { type Item, unescaped } from "./entry";
import type { Mark, Matcher } from "./matcher";

const BEFORE = 36;
const LENGTH = 220;

const LINK = /!?\[\[(?:[^\]]*\]\[|[^\]|]*\|)?([^\]]*)\]\]|!?\[([^\]]*)\]\([^)\s]*(?:\)|$)/g;
/** The end of a link whose start is before the passage. */
const LINK_END = /^([^[\]]*)\](?:\([^)\s]*\)?|\])/;
const LINE_START =
  /^[ \t]*(?:#\+\w+.*|```.*|(?:- )?#+ |\*+ |(?:> ?)+(?:\[!\w+\][-+]?)?|[-+] (?:\[.\] )?|:\w+:.*)/;
/** Obsidian's comments and embedded pictures, which a reader does not see as words. */
const UNSEEN =
  /%%[^]*?(?:%%|$)|!\[\[[^\]|\n]*\.(?:png|jpe?g|gif|webp|avif|svg)(?:\|[^\]\n]*)?\]\]/gi;
/** A table's rules and outer bars. The bars between its cells stay. */
const TABLE = /^[ \t]*\|(?:[-:+| ]*$)?|\|[ \t]*$/;
const MARKUP = new RegExp(
  `${LINE_START.source}|${TABLE.source}|\\*\\*|==(?=\\S)|(?<=\\S)==|\`|</?(?:su[bp]|mark)\\b[^<>]*>`,
  "gm",
);

/** The words around an offset of a text, without their markup. At -1, the start of the text. */
export function excerptAt(text: string, at: number, marks: (line: string) => Mark[]): string {
  const from = Math.max(0, at - BEFORE);
  const before = text.slice(from, Math.max(0, at));
  // What stands before a heading is about something else.
  const heading = before.search(/\n(?:#+|\*+) [^\n]*$/);
  const gap = heading < 0 ? before.search(/[\s。、，]|$/) : heading;
  const start = from && from + gap + Number(from + gap < at);
  const raw = unescaped(text.slice(start, start + LENGTH).replace(/[\ud800-\udbff]$/, ""));
  const isInComment = raw.includes("%%") && text.slice(0, start).split("%%").length % 2 === 0;
  const seen = (isInComment ? `%%${raw}` : raw).replace(UNSEEN, "");
  const plain = oneLine(seen.replace(LINK_END, "$1").replace(LINK, "$1$2").replace(MARKUP, ""));
  // The match may be in the markup itself, such as a link's address.
  const isShown = at < 0 || marks(plain).length > 0;
  return (start ? "…" : "") + (isShown ? plain : oneLine(raw));
}

/** The words around a match that the title does not show, or else the start of the text. */
export function excerptOf(item: Item, matcher: Matcher): string {
  const { text, bodyLength } = item;
  if (!bodyLength) return "";
  const bodyStart = text.length - bodyLength;
  const at = Math.max(-1, matcher.focus(item) - bodyStart);
  return excerptAt(text.slice(bodyStart), at, (line) => matcher.marks(line, false));
}
