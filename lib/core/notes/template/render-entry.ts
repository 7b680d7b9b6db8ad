import { Refusal } from "../../refusal";
import type { Clip } from "../clip";
import type { Format } from "../format";
import { frontMatterEnd } from "../front-matter";
import { indent, nextLine } from "../lines";
import { asBlockEntry, asPage } from "../logseq/block-entry";
import { shapeOf, withMarker } from "../marker";
import { readOutline } from "../outline/outline";
import { renderBody } from "../text/body";
import type { Guard } from "../text/inert";
import { withLiveTags } from "../text/markdown/escape";
import { fillCommands } from "./fill-commands";
import { fillFrontMatter } from "./fill-front-matter";
import { fillLine } from "./fill-line";
import { runTemplate, type Skeleton } from "./liquid";
import { isPreset, templateText } from "./presets";
import { Marked, OwnNote, scheduleOf, timestampOf, variablesOf } from "./variables";

/** An output alone on its line, perhaps indented, quoted or after a bullet. */
const ALONE = /^([ \t>]*)((?:[-+] )?)\ue000(\d+)\ue001$/;

const HARD_BREAK: Record<Format, RegExp> = { md: /(\\| {2})(?=\n)/g, org: / ?\\\\(?=\n)/g };

function footnotePrefix(clip: Clip): string {
  return `${clip.id.slice(0, 8)}-`;
}

/** The content alone, as it would stand in a file of its own. */
export function renderContent(clip: Clip, format: Format, guard?: Guard): string {
  const topHeading = format === "md" ? 2 : 1;
  return renderBody(clip.body, format, { topHeading, footnotePrefix: footnotePrefix(clip), guard });
}

/** Takes out the spaces and blank lines that empty variables leave behind. */
function tidy(text: string, format: Format): string {
  const lines = text.split("\n").map((line) => line.trimEnd());
  const tidied = `${lines
    .join("\n")
    .replace(/\n{3,}/g, "\n\n")
    .replace(/^\n+/, "")
    .trimEnd()}\n`;
  return format === "org" ? tidied.replace(/^(.*\n)\n/, "$1") : tidied;
}

function fill({ text, values }: Skeleton, clip: Clip, format: Format, guard: Guard): string {
  const shape = shapeOf(text, format);
  const { headings } = readOutline(text, format);
  if (headings.length && (shape === "item" || shape === "block")) {
    throw new Refusal("A template that has a heading must start with it.");
  }
  const frontMatter = format === "md" ? frontMatterEnd(text) : 0;
  const lines = text.split("\n");
  let at = 0;
  let field = "";
  const filled = lines.map((line, number) => {
    const start = at;
    at += line.length + 1;
    if (start < frontMatter) {
      field = /^\w[\w -]*(?=:| =)/.exec(line)?.[0] ?? field;
      return fillFrontMatter(line, field, values, guard);
    }
    const [, margin = "", bullet = "", index] = ALONE.exec(line) ?? [];
    const value = values[Number(index)];
    if (!(value instanceof Marked) || value.form === "inline" || number === 0) {
      return fillLine(line, values, { format, plugins: guard, isOwn: clip.kind === "note" });
    }
    const above = headings.findLast((heading) => heading.start < start)?.level;
    const flat = margin || bullet || shape === "item" || shape === "block";
    const escaped = renderBody(value.markup(), format, {
      topHeading: flat ? "flat" : (above ?? (format === "md" ? 1 : 0)) + 1,
      footnotePrefix: footnotePrefix(clip),
      quote: value.form === "quote" && !margin.includes(">"),
      guard,
    });
    const rendered = format === "md" && value instanceof OwnNote ? withLiveTags(escaped) : escaped;
    const block = value.form === "lines" ? rendered.replace(HARD_BREAK[format], "") : rendered;
    const inner = margin + " ".repeat(bullet.length);
    const written = margin + bullet + indent(block, inner).slice(inner.length);
    // In Markdown a neighbouring line would run on into the block.
    const gap = (other = ""): string => {
      if (format === "org" || bullet || !/[^\s>]/.test(other)) return "";
      const inSameQuote = margin.includes(">") && other.startsWith(margin.trimEnd());
      return `${inSameQuote ? margin.trimEnd() : ""}\n`;
    };
    const lead = margin.includes(">") || value.form === "lines" ? "" : gap(lines[number - 1]);
    return `${lead}${written}\n${gap(lines[number + 1])}`.slice(0, -1);
  });
  return filled.join("\n");
}

/** Org reads a schedule only from the line under a heading, so no template has to place it. */
function withSchedule(entry: string, stamp: string): string {
  if (!stamp || shapeOf(entry, "org") !== "heading" || /^.*\n.*SCHEDULED:/.test(entry))
    return entry;
  const at = nextLine(entry, 0);
  const gap = /^[ \t]*DEADLINE:/.test(entry.slice(at)) ? " " : "\n";
  return `${entry.slice(0, at)}SCHEDULED: ${stamp}${gap}${entry.slice(at)}`;
}

/** A capture's entry with its id marker. `atLevel` fits its headings to their place in a file. */
export function renderEntry(
  clip: Clip,
  format: Format,
  template: string,
  guard: Guard = {},
): string {
  const inGraph = format === "md" && guard.app?.kind === "logseq";
  const taskWord = (inGraph && clip.todo === "TODO" && guard.app?.taskWord) || clip.todo;
  const variables = variablesOf({ ...clip, todo: taskWord }, format, guard);
  const skeleton = runTemplate(templateText(template, format), variables);
  const text = fillCommands(skeleton, guard);
  if (!text.trim()) throw new Refusal("The template writes nothing.");
  const filled = fill({ ...skeleton, text: tidy(text, format) }, clip, format, guard);
  const entry = format === "org" ? withSchedule(filled, scheduleOf(clip, format)) : filled;
  const marked = withMarker(entry, format, clip.id, timestampOf(clip, "org"));
  if (!inGraph || !isPreset(template)) return marked;
  return shapeOf(marked, format) === "file" ? asPage(marked) : asBlockEntry(marked, taskWord);
}
