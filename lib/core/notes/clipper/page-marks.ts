/**
 * A template's filters mix its own marks, such as the brackets of `wikilink`, with the page's text.
 * Only the page's may be escaped. So each value has a twin in which the page's marks have stand-ins,
 * and that twin goes through the same filters.
 */

/** What the page gave: plain text, or HTML or Markdown whose ordinary markup is wanted. */
export type Origin = "text" | "markup";

const MARKS = "`*_[]<>&%#=~$:-";
/** Unicode keeps these code points for a program's own use, so no text has them. */
const FIRST_STAND_IN = 0xfdd0;
const STAND_INS = /[\ufdd0-\ufdde]/g;
const ANY_MARK = /[`*_[\]<>&%#=~$:-]/g;
const JSON_STRING = /"[^"\\]*(?:\\.[^"\\]*)*"/g;

const ACTIVE_TAG =
  /[!?]|\/?(?:script|style|object|embed|applet|form|meta|link|base|frame|frameset)\b/.source;
const ACTIVE_ATTRIBUTE =
  /[a-z](?:"[^"]{0,2000}"|'[^']{0,2000}'|[^<>"']){0,500}?(?:[\s"'/](?:on\w+|srcdoc)\s*=|=\s*\\?["']?\s*(?:(?:java|vb)script:|data:text|\w{0,10}&(?:#|colon|tab|newline)))/
    .source;
/** In markup: tags that run or load code, a notes app's own syntax, and links that are no web links. */
const ACTIVE = new RegExp(
  [
    String.raw`(?<!\\)<(?=${ACTIVE_TAG}|${ACTIVE_ATTRIBUTE})`,
    String.raw`\[(?=\[[^[\]\n]{1,500}\]\](?!\())|%(?=%)|(?<=:):|#(?<![\w&/"']#)(?![\s#])`,
    String.raw`:(?<=\]\(<?[a-z][\w+.-]{0,30}:)`,
  ].join("|"),
  "gi",
);

export const standIn = (mark: string): string =>
  String.fromCharCode(FIRST_STAND_IN + MARKS.indexOf(mark));

export const isStandIn = (text: string, at: number): boolean =>
  MARKS[text.charCodeAt(at) - FIRST_STAND_IN] !== undefined;

export const withMarks = (twin: string): string =>
  twin.replace(STAND_INS, (found) => MARKS.charAt(found.charCodeAt(0) - FIRST_STAND_IN));

/** The marks that have stand-ins in a twin. */
export function marksIn(twin: string): string {
  return [...MARKS].filter((mark) => twin.includes(standIn(mark))).join("");
}

/** A list or an object, if the text is the JSON of one. That is how they travel between filters. */
export function structureOf(text: string): object | undefined {
  if (!/^\s*[[{]/.test(text)) return undefined;
  try {
    return JSON.parse(text) as object;
  } catch {
    return undefined;
  }
}

/** The twin of a page's text. With `only`, the other marks are known to be the template's. */
export function twinOf(text: string, origin: Origin, only: string = MARKS): string {
  const hide = (part: string): string =>
    origin === "markup"
      ? part.replace(ACTIVE, standIn)
      : part.replace(ANY_MARK, (mark) => (only.includes(mark) ? standIn(mark) : mark));
  return text.includes('"') && structureOf(text) ? text.replace(JSON_STRING, hide) : hide(text);
}
