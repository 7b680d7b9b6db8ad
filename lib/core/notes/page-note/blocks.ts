import type { Span } from "../entry/find-entry";
import type { Format } from "../format";
import { isBlank, lineAt, nextLine } from "../lines";
import { openFence } from "../outline/markdown-blocks";

/** The text between two offsets gives way to `text`, whose lines end in LF. */
export interface Edit extends Span {
  text: string;
}

export const withLf = (text: string): string => text.replaceAll("\r\n", "\n");

function closerOf(line: string, format: Format): ((line: string) => boolean) | undefined {
  if (format === "md") return openFence(line)?.endsAt;
  const name = /^#\+begin_(\w+)/i.exec(line)?.[1]?.toLowerCase();
  return name ? (later) => later.toLowerCase() === `#+end_${name}` : undefined;
}

/**
 * The runs of lines that blank lines part, each without its last line end. Code and Org's blocks
 * stay whole. With `atBullets`, each of Logseq's blocks starts a run too. `isOpen` says that the last of these is never closed.
 */
export function blocksIn(
  text: string,
  format: Format,
  { start, end }: Span = { start: 0, end: text.length },
  atBullets = false,
): { blocks: Span[]; isOpen: boolean } {
  const blocks: Span[] = [];
  let current: Span | undefined;
  let closes: ((line: string) => boolean) | undefined;
  for (let at = start; at < end; at = nextLine(text, at)) {
    const line = lineAt(text, at);
    if (!closes && atBullets && /^\s*-( |$)/.test(line)) current = undefined;
    if (!closes && isBlank(line)) current = undefined;
    else if (current) current.end = at + line.length;
    else blocks.push((current = { start: at, end: at + line.length }));
    if (!closes) closes = closerOf(line.trim().replace(/^(?:[-+*]|\d{1,9}[.)]) +/, ""), format);
    else if (closes(line.trim())) closes = undefined;
  }
  return { blocks, isOpen: Boolean(closes) };
}

/** Makes edits that are in the order of the text. */
export function withEdits(text: string, edits: Edit[]): string {
  return edits.reduceRight(
    (sum, { start, end, text: added }) => sum.slice(0, start) + added + sum.slice(end),
    text,
  );
}

/** The blocks of a Markdown text. */
export function blockTexts(markdown: string): string[] {
  return blocksIn(markdown, "md").blocks.map(({ start, end }) => markdown.slice(start, end));
}
