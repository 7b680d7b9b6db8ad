import type { Format } from "../format";
import { indent } from "../lines";
import { shapeOf } from "../marker";
import { readOutline } from "../outline/outline";

export const DEEPEST_MARKDOWN_LEVEL = 6;

export function headingLine(text: string, format: Format, level: number): string {
  if (format === "org") return `${"*".repeat(level)} ${text}\n`;
  return level > DEEPEST_MARKDOWN_LEVEL ? `**${text}**\n` : `${"#".repeat(level)} ${text}\n`;
}

/** Markdown has no heading below the sixth level; a list item still shows where an entry ends. */
export function asListItem(entry: string): string {
  const [title = "", ...rest] = entry.split("\n");
  // A formatter or the user may have put lines above the marker.
  const at = rest.findIndex((line) => line.startsWith("<!-- baleen:"));
  const marker = at < 0 ? "" : ` ${rest.splice(at, 1).join("")}`;
  return `- ${title}${marker}\n${indent(rest.join("\n"), "  ")}`;
}

/** The entry with its heading at `level` and its other headings below that. Lines end in LF. */
export function atLevel(entry: string, format: Format, level: number): string {
  if (shapeOf(entry, format) !== "heading") return entry;
  const { headings } = readOutline(entry, format);
  const shift = level - (headings[0]?.level ?? level);
  let text = "";
  let done = 0;
  for (const heading of headings) {
    const next = Math.max(heading.level + shift, heading.start ? level + 1 : level);
    text += entry.slice(done, heading.start);
    const unchanged = next === heading.level;
    text += unchanged
      ? entry.slice(heading.start, heading.end)
      : headingLine(heading.text, format, next);
    done = heading.end;
  }
  text += entry.slice(done);
  return format === "md" && level > DEEPEST_MARKDOWN_LEVEL ? asListItem(text) : text;
}
