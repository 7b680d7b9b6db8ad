import { frontMatterEnd } from "../front-matter";
import { fillCommands } from "../template/fill-commands";
import { fillFrontMatter } from "../template/fill-front-matter";
import { SLOT } from "../template/liquid";
import { percentEncode } from "../text/address";
import type { Guard } from "../text/inert";
import { partLogseqMarks } from "../text/logseq-marks";
import { breakMarkers, ZERO_WIDTH } from "../text/markers";
import { escapePageMarks } from "./escape-page";
import { literally } from "./filters/filter";
import { standIn, withMarks } from "./page-marks";
import type { WrittenPart } from "./written";

/** How far back a value looks for what the template has opened. */
const REACH = 500;
const IN_TARGET = /\]\([^\s()]*$/;
const IN_TAG = /<[a-z][^<>]*$/i;
const IN_LABEL = /(?<!\[)\[[^[\]]*$/;
const BRACKETS = new RegExp(`[${standIn("[")}${standIn("]")}]`, "g");

function isBalanced(text: string, [open, close]: string): boolean {
  let depth = 0;
  for (const mark of text) {
    depth += Number(mark === open) - Number(mark === close);
    if (depth < 0) return false;
  }
  return depth === 0;
}

/** Keeps a value inside the link or tag that the template has put around it. */
function keptInside(twin: string, before: string, after: string): string {
  const text = withMarks(twin);
  if (IN_TARGET.test(before)) {
    return percentEncode(twin, isBalanced(text, "()") ? /\s/g : /[\s()]/g);
  }
  if (IN_TAG.test(before)) return twin.replace(/["']/g, (mark) => `&#${mark.charCodeAt(0)};`);
  const isLabel = IN_LABEL.test(before) && after.includes("](");
  const needsEscapes = text.startsWith("[") || text.includes("](") || !isBalanced(text, "[]");
  if (!isLabel || !needsEscapes) return twin;
  return twin.replace(BRACKETS, (mark) => `\\${withMarks(mark)}`);
}

/** Puts a gap at each of these places that lies within the value. */
function parted(twin: string, before: string, after: string, places: RegExp): string {
  const found = withMarks(before + twin + after).matchAll(places);
  const gaps = Array.from(found, ({ index }) => index - before.length).filter(
    (at) => at >= 0 && at <= twin.length,
  );
  return [0, ...gaps].map((at, index) => twin.slice(at, gaps[index])).join(ZERO_WIDTH);
}

const FENCE = "(?:```|~~~)";
const CODE_START = String.raw`${FENCE}[^\n]{0,80}\n[\s>]{0,80}|(?:\x60|<code\b[^<>]{0,200}>)\s{0,80}`;

/** The places where a gap keeps a plug-in from acting. */
function livePlaces({ templater, dataview }: Guard): RegExp | undefined {
  const any = (words: string[]): string => `(?=${words.map(literally).join("|")})`;
  const places = [
    templater && String.raw`(?=\\?%|&#|&percnt)(?<=<|&lt;|&#0{0,8}60;|&#x0{0,8}3c;)`,
    dataview && String.raw`${any(dataview.languages)}(?<=${FENCE}[ \t]{0,40})`,
    dataview && `${any(dataview.prefixes)}(?<=${CODE_START})`,
  ].filter(Boolean);
  return places.length ? new RegExp(places.join("|"), "gi") : undefined;
}

const twinIn = (part: WrittenPart): string =>
  typeof part === "object" && "page" in part ? part.page : "";

function skeletonOf(parts: WrittenPart[]): string {
  const texts = parts.map((part, index) =>
    typeof part === "string" ? part.replace(/[\ue000\ue001]/g, "") : `\ue000${index}\ue001`,
  );
  return texts.join("");
}

/** Front matter that a template writes as part of its content, and the parts that follow it. */
export function splitHead(parts: WrittenPart[], guard: Guard): [string, WrittenPart[]] {
  const skeleton = skeletonOf(parts);
  const end = frontMatterEnd(skeleton);
  if (!end) return ["", parts];
  const values = parts.map((part) => withMarks(twinIn(part)));
  const lines = fillCommands({ text: skeleton.slice(0, end), values }, guard)
    .trimEnd()
    .split("\n");
  const head = lines.map((line) => `${fillFrontMatter(line, "", values, guard)}\n`).join("");
  const rest = skeleton.slice(end).split(SLOT);
  return [head, rest.map((piece, at) => (at % 2 ? (parts[Number(piece)] ?? "") : piece))];
}

/**
 * A note's text below its properties. The template's own text stands as it is, commands for
 * plug-ins too, and nothing of the page's is one. `content` is escaped already.
 */
export function writeBody(parts: WrittenPart[], content: string, guard: Guard): string {
  const twins = parts.map(twinIn);
  const values = twins.map((twin) => withMarks(twin) || content);
  const text = fillCommands({ text: skeletonOf(parts), values }, guard);
  const live = livePlaces(guard);
  const written: string[] = [];
  let before = "";
  const pageText = (twin: string, after: string): string => {
    const [line, rest] = [before.slice(before.lastIndexOf("\n") + 1), after.split("\n", 1).join()];
    const inside = keptInside(twin.replace(/\r\n?/g, "\n"), line, rest);
    const inert = live ? parted(inside, before, after.slice(0, 20), live) : inside;
    return guard.app?.kind === "logseq" ? partLogseqMarks(inert) : inert;
  };
  text.split(SLOT).forEach((piece, at, all) => {
    const twin = twins[Number(piece)];
    const value = (): string => (twin ? pageText(twin, all[at + 1] ?? "") : content);
    written.push(at % 2 ? value() : piece);
    before = (before + written.at(-1)).slice(-REACH);
  });
  return breakMarkers(escapePageMarks(written.join(""), guard)).toWellFormed();
}
