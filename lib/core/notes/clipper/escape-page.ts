/**
 * Web Clipper writes a page's text into a note as it is. Here a mark from the page is escaped, but
 * only where it would become markup, so that ordinary text gives the very same note.
 */
import { ZERO_WIDTH } from "../text/markers";
import type { Plugins } from "../vault/plugins";
import { isStandIn, standIn, withMarks } from "./page-marks";

const LINE_START = String.raw`(?<=^(?:[ \t>]|[-+*][ \t]|\d{1,9}[.)][ \t]){0,40}.)`;
const ON_LINE = String.raw`[^\n]{0,1000}`;
const paired = (mark: string): string => `(?:(?=${ON_LINE}${mark})|(?<=${mark}${ON_LINE}.))`;

/** Each pattern matches one mark. */
const MARKUP = new RegExp(
  [
    "`",
    String.raw`\*(?!(?<=(?:^|\s).)\s)${paired("\\*")}`,
    String.raw`_(?!(?<=[\p{L}\p{N}]_{1,3})_{0,2}[\p{L}\p{N}])(?!(?<= _) )${paired("_")}`,
    String.raw`\[(?:(?=[[^!])|(?<=\[.)|${LINE_START}(?=[ xX]\]|[^\]\n]{1,200}\]:))`,
    String.raw`\](?=\()`,
    String.raw`<(?=[A-Za-z!/?])`,
    String.raw`&(?=#?\w{1,32};)`,
    String.raw`%(?=%)|%(?<=%%)|=(?==\S)${paired("==")}|~(?=~)|\$(?=\$|[^\s$][^$\n]{0,200}(?<=\S)\$(?!\d))`,
    String.raw`#(?:${LINE_START}(?=#{0,5}(?:\s|$))|(?<![\p{L}\p{N}/&]#)(?=\d*[\p{L}\p{So}_/-]))`,
    String.raw`>${LINE_START}|[-=]${LINE_START}(?=[-=]*[ \t]*$)(?<=^[ \t>]{0,40}.)`,
    String.raw`(?<=:\\?):|:(?<=\]\(<?[A-Za-z][\w+.-]{0,30}:)(?<!\W(?:https?|ftp|mailto):)`,
  ].join("|"),
  "gmu",
);

/** Code, between fences or backticks that are not a page's plain text. */
const CODE =
  /^[ \t>]{0,40}(`{3,}(?![^\n]*`)|~{3,})[^]*?(?:\n[ \t>]{0,40}\1[`~]*[ \t]*$|(?![^]))|(?<![\\`])(`{1,9})(?!`)[^\n]{1,2000}?(?<!`)\2(?!`)/gm;

const NOT_IN_NAMES = String.raw`\n[\]<>\x60${[..."[]<`"].map(standIn).join("")}`;
/** Wiki links, addresses and tags, in which a backslash would change the meaning. */
const NAMES = new RegExp(
  [
    String.raw`\[\[[^${NOT_IN_NAMES}]{1,1000}\]\]`,
    String.raw`(?:\bhttps?[:${standIn(":")}]//|(?<=\]\())[^\s)${NOT_IN_NAMES}]+`,
    String.raw`<[a-z][^${NOT_IN_NAMES}]{0,5000}>`,
  ].join("|"),
  "gi",
);

const ZONES = ["text", "name", "block", "span"] as const;
type Zone = (typeof ZONES)[number];

function zonesOf(twin: string): (at: number) => Zone {
  const zones = new Uint8Array(twin.length);
  const note = ({ 0: found, index }: RegExpExecArray, zone: Zone): unknown =>
    zones.fill(ZONES.indexOf(zone), index, index + found.length);
  for (const match of twin.matchAll(NAMES)) note(match, "name");
  for (const match of twin.matchAll(CODE)) note(match, match[1] ? "block" : "span");
  return (at) => ZONES[zones[at] ?? 0] as Zone;
}

function isEscaped(text: string, at: number): boolean {
  let start = at;
  while (text[start - 1] === "\\") start--;
  return (at - start) % 2 === 1;
}

function inCode(mark: string, text: string, at: number, { dataview }: Plugins): string {
  const isField = dataview && mark === ":" && /^\S:: \S/.test(text.slice(at - 2, at + 3));
  if (isField) return ZERO_WIDTH + mark;
  if (mark !== "`" && mark !== "~") return mark;
  // The page's text may not close the template's own fence.
  const line = text.slice(Math.max(0, at - 50), at).split("\n");
  const startsLine = /^[ \t>]*$/.test(line.at(-1) ?? "");
  return startsLine && text.startsWith(mark.repeat(3), at) ? ZERO_WIDTH + mark : mark;
}

/** A note's body, from its twin. */
export function escapePageMarks(twin: string, plugins: Plugins): string {
  const text = withMarks(twin);
  if (text === twin) return text;
  const zoneAt = zonesOf(twin);
  return text.replace(MARKUP, (mark: string, at: number) => {
    const isField = mark === ":" && /:\\?$/.test(text.slice(Math.max(0, at - 2), at));
    if (!isStandIn(twin, at) && !(isField && isStandIn(twin, at - 1))) return mark;
    const zone = zoneAt(at);
    if (zone === "span" && mark === "`") return "'";
    if (zone === "span" || zone === "block") return inCode(mark, text, at, plugins);
    if (mark === ":" && !isField) return "%3A";
    if (isField && plugins.dataview) return zone === "name" ? "%3A" : `${ZERO_WIDTH}:`;
    if (zone === "name") return mark;
    // A backslash means nothing inside HTML, which the template may have put around the text.
    if (mark === "<") return "&lt;";
    return isEscaped(text, at) ? mark : `\\${mark}`;
  });
}
