/** A note of its own that goes under a heading takes its front matter along. */
import type { Format } from "../format";
import { PROPERTY_LINE } from "../front-matter";
import { isBlank, lineAt, nextLine } from "../lines";
import { readOutline } from "../outline/outline";
import { renderBody } from "../text/body";
import { codeBlock } from "../text/markdown/verbatim";
import { headingLine } from "./level";
import { headEnd } from "./proof";

export interface OwnNote {
  format: Format;
  /** With LF line ends. */
  text: string;
}

const DRAWER_END = /^[ \t]*:END:/im;
const OWN_DRAWER_LINE = /^[ \t]*:(PROPERTIES|END|ID|CAPTURED):/i;
const MARKDOWN_MARKER = /^<!-- baleen:.*\n/m;

function fieldLines({ text, format }: OwnNote): string[] {
  const lines = text.slice(0, headEnd(text, format)).trimEnd().split("\n");
  if (format === "org") return lines.filter((line) => !OWN_DRAWER_LINE.test(line));
  return PROPERTY_LINE.test(text) ? lines : lines.slice(1, -1);
}

/** A keyword such as `#+filetags` would act on the whole of the other file. */
function asProperty(line: string): string {
  return line.trim().replace(/^#\+(\w+):/, (_, name: string) => `:${name.toUpperCase()}:`);
}

/** Where an entry's first lines end: its heading or front matter, its marker, its date. */
function afterOpening(entry: string, format: Format): number {
  if (format === "org") {
    return Math.max(headEnd(entry, format), nextLine(entry, entry.search(DRAWER_END)));
  }
  let at = entry.search(MARKDOWN_MARKER);
  while (at >= 0 && !isBlank(lineAt(entry, at))) at = nextLine(entry, at);
  return at < 0 ? entry.length : at;
}

/** An entry with a note's fields: in Org's drawer if both are Org, else word for word as code. */
export function withFieldsOf(note: OwnNote, entry: string, format: Format): string {
  const lines = fieldLines(note);
  if (!lines.length) return entry;
  const drawerEnd = format === "org" && note.format === "org" ? entry.search(DRAWER_END) : -1;
  if (drawerEnd >= 0) {
    const properties = lines.map((line) => `${asProperty(line)}\n`).join("");
    return entry.slice(0, drawerEnd) + properties + entry.slice(drawerEnd);
  }
  const lang = note.format === "org" ? "org" : note.text.startsWith("+++") ? "toml" : "yaml";
  const fenced = codeBlock({ type: "code", lang, value: lines.join("\n") });
  const at = afterOpening(entry, format);
  const block =
    format === "md"
      ? `\n${fenced}`
      : renderBody(fenced, format, { topHeading: "flat", footnotePrefix: "" });
  return `${entry.slice(0, at)}${block}\n${entry.slice(at)}`;
}

/** A note's text with room for one heading above all of its own. */
function oneLevelDown(body: string, format: Format): string {
  const { headings, closer } = readOutline(body, format);
  const closed = closer ? `${body}${closer}\n` : body;
  if (!headings.some(({ level }) => level === 1)) return closed;
  const parts = headings.map(
    ({ text, level, start }, index) =>
      body.slice(headings[index - 1]?.end ?? 0, start) + headingLine(text, format, level + 1),
  );
  return parts.join("") + closed.slice(headings.at(-1)?.end);
}

/** A note as the user has edited it, as a section of another file, below `title`. */
export function asSection(note: OwnNote, title: string): string {
  const { text, format } = note;
  const head = text.slice(0, headEnd(text, format));
  const rest = text.slice(head.length);
  const [marker = ""] = format === "md" ? (MARKDOWN_MARKER.exec(rest) ?? []) : [];
  const drawer = head.split("\n").filter((line) => format === "org" && OWN_DRAWER_LINE.test(line));
  const opening =
    headingLine(title, format, 1) + marker + drawer.map((line) => `${line}\n`).join("");
  const body = oneLevelDown(rest.replace(marker, "").replace(/^\s*\n|(?<=\n)\s+$/g, ""), format);
  const gap = format === "md" && body ? "\n" : "";
  return withFieldsOf(note, opening, format) + gap + body;
}
