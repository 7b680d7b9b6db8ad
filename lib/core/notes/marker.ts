import type { Format } from "./format";
import { frontMatterEnd } from "./front-matter";
import { nextLine } from "./lines";
import type { Source } from "./source";

/**
 * What an entry is in its file: a subtree, a list item, lines between two markers, or the whole
 * file. The shape tells where the entry goes and where it ends.
 */
export const SHAPES = ["heading", "item", "block", "file"] as const;
export type Shape = (typeof SHAPES)[number];

export const BULLET = /^[ \t]*(?:[-+*]|\d{1,9}[.)])[ \t]+/;

const ORG_DRAWER_START = /^((?:[ \t]*(?:SCHEDULED|DEADLINE):.*\n)?)([ \t]*:PROPERTIES:[ \t]*\n)?/i;
const ORG_ENTRY = new RegExp(
  String.raw`^(?:[ \t]*(?:SCHEDULED|DEADLINE|CLOSED):[^\n]*\n)?[ \t]*:PROPERTIES:[^\n]*\n` +
    String.raw`(?:[ \t]*:(?!END:)[^\n]*\n){0,100}?[ \t]*:CAPTURED:`,
);
/** A note of its own that has no front matter. */
const OPENS_WITH_MARKER = /^<!-- baleen:[\w-]+ -->\r?\n/;
const MARKDOWN_ENTRY = /^\s{0,8}<!-- (baleen:[\w-]*)/;

/** What stands below every heading that is an entry. */
export const ENTRY_SIGN: Record<Format, string> = { md: "<!-- baleen:", org: ":CAPTURED:" };

export function comment(text: string, format: Format): string {
  return format === "md" ? `<!-- ${text} -->` : `# ${text}`;
}

export function shapeOf(entry: string, format: Format): Shape {
  if ((format === "md" ? /^#{1,6} / : /^\*+ /).test(entry)) return "heading";
  if (format === "md" ? frontMatterEnd(entry) : /^(:PROPERTIES:|#\+title:)/i.test(entry)) {
    return "file";
  }
  if (OPENS_WITH_MARKER.test(entry) && !entry.includes("<!-- /baleen:")) return "file";
  return BULLET.test(entry) ? "item" : "block";
}

/** Whether the heading whose line ends at `end` is an entry. Its own text runs to `next`. */
export function isEntryHeading(text: Source, format: Format, end: number, next: number): boolean {
  const pattern = format === "md" ? MARKDOWN_ENTRY : ORG_ENTRY;
  const own = text.slice(end, next);
  const [found, marker] = pattern.exec(own) ?? [];
  // Lines between two markers stand under the user's heading, and are no part of it.
  return Boolean(found) && !(marker && own.includes(`<!-- /${marker}`));
}

function withDrawer(text: string, id: string, stamp: string): string {
  const [start = "", planning = "", drawer] = ORG_DRAWER_START.exec(text) ?? [];
  const ours = `:PROPERTIES:\n:ID:       ${id}\n:CAPTURED: ${stamp}\n`;
  const rest = text.slice(start.length);
  if (!drawer) return `${planning}${ours}:END:\n${rest}`;
  const end = Math.max(0, rest.search(/^[ \t]*:END:/im));
  const theirs = rest.slice(0, end).replace(/^[ \t]*:(ID|CAPTURED):.*\n/gim, "");
  return planning + ours + theirs + rest.slice(end);
}

/** Puts the capture's id into an entry, so that no template can leave it out. */
export function withMarker(entry: string, format: Format, id: string, stamp: string): string {
  const shape = shapeOf(entry, format);
  const marker = comment(`baleen:${id}`, format);
  if (shape === "block") return `${marker}\n${entry}${comment(`/baleen:${id}`, format)}\n`;
  const at = shape === "file" ? frontMatterEnd(entry) : nextLine(entry, 0);
  const [head, rest] = [entry.slice(0, at), entry.slice(at)];
  if (shape !== "item") {
    return head + (format === "md" ? `${marker}\n${rest}` : withDrawer(rest, id, stamp));
  }
  if (format === "md") return `${head.trimEnd()} ${marker}\n${rest}`;
  return `${head}${" ".repeat(BULLET.exec(head)?.[0].length ?? 2)}${marker}\n${rest}`;
}
