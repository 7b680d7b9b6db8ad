import type { Code, InlineCode, Nodes, Root } from "mdast";
import type { NotesApp } from "../vault/app";
import type { Dataview, Plugins } from "../vault/plugins";
import { percentEncode } from "./address";
import { partLogseqMarks } from "./logseq-marks";
import { readMarkdown } from "./markdown/read";
import { ZERO_WIDTH } from "./markers";
import { walk, wordsOf } from "./tree";

/**
 * Templater and Dataview also read a note once it is rendered, when its backslashes are gone. So
 * their marks are parted by something that stays and shows as nothing.
 */
const TEX_GAP = "{}";

/** The plug-ins to guard against, and whom to tell when that changes code. */
export interface Guard extends Plugins {
  /** The app that the note belongs to. */
  app?: NotesApp;
  onCodeChange?: (plugin: keyof Plugins) => void;
}

const COMMAND = /(?<=<)(?=%)/g;
const FIELD = /(?<=:)(?=:)/g;
const CODE_START = /(?:`|<code\b[^<>]{0,200}>)\s*/gi;

function isQuery(code: string, { prefixes }: Dataview, at = 0): boolean {
  return prefixes.some((prefix) => code.startsWith(prefix, at));
}

/** Puts a gap before each query that follows what `start` matches. */
function partQueries(text: string, start: RegExp, dataview: Dataview, gap = ZERO_WIDTH): string {
  return text.replace(start, (found, at: number) =>
    isQuery(text, dataview, at + found.length) ? found + gap : found,
  );
}

/** Plain text that no plug-in acts on, even where a query shows it as Markdown. */
export function inertText(text: string, guard: Guard, gap: string = ZERO_WIDTH): string {
  const { templater, dataview, app } = guard;
  const prose = app?.kind === "logseq" && gap === ZERO_WIDTH ? partLogseqMarks(text) : text;
  const parted = templater ? prose.replace(COMMAND, gap) : prose;
  return dataview ? partQueries(parted.replace(FIELD, gap), CODE_START, dataview, gap) : parted;
}

/** Tags are the user's own words, so only what a plug-in would run is parted. */
export function inertTags(tags: readonly string[], { templater, dataview }: Plugins): string[] {
  return tags.map((tag) => inertText(tag, { templater, dataview }));
}

/** Text that a template puts at the start of its own code. */
export function inertCodeStart(text: string, { dataview }: Plugins): string {
  return dataview && isQuery(text, dataview) ? ZERO_WIDTH + text : text;
}

/** An address that leads to the same page. The colons of an IPv6 host have no other spelling. */
export function inertAddress(url: string, { templater, dataview }: Plugins): string {
  const parted = templater ? percentEncode(url, /<(?=%)/g) : url;
  return dataview ? percentEncode(parted, /(?<=:):(?![\da-f:.]{0,45}\])/gi) : parted;
}

/** Whether the last bracket so far is an open one. */
interface Brackets {
  open: boolean;
}

function follow(text: string, brackets: Brackets): void {
  const last = Math.max(...[..."()[]"].map((bracket) => text.lastIndexOf(bracket)));
  if (last >= 0) brackets.open = "([".includes(text.charAt(last));
}

/**
 * Parts `name:: value`. Any other `::`, as in C++, stays, unless it is in brackets where Dataview
 * draws fields: it renders their values as Markdown, queries included.
 */
function partFields(code: string, isDrawn: boolean, brackets: Brackets): string {
  return code.replace(/[()[\]]|:(?=:)/g, (found, at: number) => {
    if (found !== ":") {
      follow(found, brackets);
      return found;
    }
    const isNamed = /^\S:: \S/.test(code.slice(Math.max(0, at - 1), at + 4));
    return isNamed || (isDrawn && brackets.open) ? `:${ZERO_WIDTH}` : found;
  });
}

function withoutQuery(node: Code | InlineCode, dataview: Dataview): string {
  const { value } = node;
  if (dataview.prefixes.includes(value.trim())) return value;
  // In a table's cell, the writer starts a new span after a backslash and a pipe.
  return partQueries(value, node.type === "code" ? /^\s*/g : /(?:^|\\\|)\s*/g, dataview);
}

function guardCode(node: Code | InlineCode, guard: Guard, fields: (code: string) => string): void {
  const change = (plugin: keyof Plugins, value: string): void => {
    if (value !== node.value) guard.onCodeChange?.(plugin);
    node.value = value;
  };
  const { templater, dataview } = guard;
  if (templater) change("templater", node.value.replace(COMMAND, ZERO_WIDTH));
  if (!dataview) return;
  change("dataview", fields(withoutQuery(node, dataview)));
  if (node.type === "code" && dataview.languages.includes(node.lang?.toLowerCase() ?? "")) {
    node.lang = "text";
    guard.onCodeChange?.("dataview");
  }
}

function guardBlock(block: Nodes, guard: Guard, brackets: Brackets, inItem: boolean): void {
  const isDrawn = inItem || block.type !== "code";
  walk(block, (node) => {
    if (node.type === "code" || node.type === "inlineCode") {
      guardCode(node, guard, (code) => partFields(code, isDrawn, brackets));
    } else if ("value" in node) {
      node.value = inertText(node.value, guard, node.type === "text" ? ZERO_WIDTH : TEX_GAP);
      follow(node.value, brackets);
    }
    if ("url" in node) node.url = inertAddress(node.url, guard);
    if (node.type === "image") node.alt = inertText(node.alt ?? "", guard);
  });
}

/** Changes a body so that no plug-in acts on it. `inItem`: it may be written inside a list item. */
export function makeInert(tree: Root, guard: Guard, inItem: boolean): void {
  if (!guard.templater && !guard.dataview && guard.app?.kind !== "logseq") return;
  const brackets = { open: false };
  for (const block of tree.children) {
    brackets.open &&= inItem;
    guardBlock(block, guard, brackets, inItem);
  }
}

/** A measure of how much in a text the plug-ins would act on; 0 for nothing. */
export function countLive(markdown: string, { templater, dataview }: Plugins): number {
  let count = templater ? markdown.split("<%").length - 1 : 0;
  if (!dataview) return count;
  const tree = readMarkdown(markdown);
  const { length } = wordsOf(tree);
  makeInert(tree, { dataview, onCodeChange: () => count++ }, false);
  return count + wordsOf(tree).length - length;
}
