/** An entry as Logseq would hold it: one block with its content below it, or a page. */
import { frontMatterEnd } from "../front-matter";
import { shapeOf } from "../marker";
import { type Block, readBlocks, writeBlocks } from "./as-blocks";

const MARKER = / ?(<!-- baleen:[\w-]+ -->)\n?/;
const CLOSER = /^<!-- \/baleen:[\w-]+ -->\n/m;
/** The line that a heading's preset writes below the marker. */
const STAMP = /^((?:Added: )?\d{4}-\d\d-\d\d \d\d:\d\d)(.*)\n/;

/** Logseq knows a task only by the word that its block starts with. */
function withTaskFirst(line: string, taskWord: string): string {
  const afterTime = new RegExp(String.raw`^(\*\*\d\d:\d\d\*\* - )(${taskWord} )`);
  return taskWord ? line.replace(/^\[ \] /, `${taskWord} `).replace(afterTime, "$2$1") : line;
}

function fromHeading(unmarked: string): Block {
  const [, title = "", rest = ""] = /^#+ (.*)\n([^]*)$/.exec(unmarked) ?? [];
  const [stampLine = "", stamp, tags = ""] = STAMP.exec(rest) ?? [];
  const text = title + tags + (stamp ? `\n${stamp}` : "");
  return { text, children: readBlocks(rest.slice(stampLine.length)) };
}

function fromLines(unmarked: string): Block {
  const blocks = readBlocks(unmarked);
  const [first, ...rest] = blocks;
  // The marker follows the first line, which would spoil code, a quote or a table.
  return first && !/^(```|~~~|\$\$|[>|])/.test(first.text)
    ? { text: first.text, children: [...first.children, ...rest] }
    : { text: "", children: blocks };
}

/** Any entry but a file of its own, as one block that carries the marker. */
export function asBlockEntry(entry: string, taskWord = "TODO"): string {
  const shape = shapeOf(entry, "md");
  const [, marker = ""] = MARKER.exec(entry) ?? [];
  const unmarked = entry.replace(MARKER, shape === "item" ? "\n" : "").replace(CLOSER, "");
  const { text, children } = shape === "heading" ? fromHeading(unmarked) : fromLines(unmarked);
  const marked = text.replace(/^.*/, (line) => `${withTaskFirst(line, taskWord)} ${marker}`.trim());
  return writeBlocks([{ text: marked, children }]);
}

/** Between quotes, a value makes no links to pages. */
function propertyValue(written: string): string {
  // Each value is a JSON string, or a date.
  const values = (written.match(/"(?:[^"\\]|\\.)*"|[^\s",[\]]+/g) ?? []).map((each) =>
    each.startsWith('"') ? (JSON.parse(each) as string) : each,
  );
  const value = values.join(", ");
  return /\[\[|(^|\s)#|^".*"$/.test(value) ? `"${value}"` : value;
}

/** `title::` would name the page, and Logseq refuses two files that give one name. */
function propertyName(name: string): string {
  return name === "title" ? "original-title" : name;
}

/** A preset's note of its own, with page properties in place of its front matter. */
export function asPage(entry: string): string {
  const end = frontMatterEnd(entry);
  const properties = Array.from(
    entry.slice(0, end).matchAll(/^(\w+): (.*)$/gm),
    ([, name = "", value = ""]) => `${propertyName(name)}:: ${propertyValue(value)}\n`,
  );
  const [, marker = ""] = MARKER.exec(entry.slice(end)) ?? [];
  const blocks = writeBlocks(readBlocks(entry.slice(end).replace(MARKER, "")));
  return `${properties.join("")}${marker}\n${blocks && `\n${blocks}`}`;
}
