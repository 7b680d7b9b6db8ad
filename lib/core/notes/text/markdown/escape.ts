import { percentEncode } from "../address";
import { MARKER_COLON, MODE_LINE_STAR } from "../markers";

/** What lies around a run of text. Most marks are harmless unless something there pairs up. */
export interface Surroundings {
  /** The character written just before; "\n" at the start of a line. */
  before: string;
  after: string;
  /** The marks among `$` and `~` that may find a partner in the same paragraph. */
  paired: string;
  inLabel?: boolean;
  inCell?: boolean;
  inHeading?: boolean;
  /** It is for Baleen's own store, which is searched as it stands and has no tags or fields. */
  stored?: boolean;
  /** It is for Logseq, where a number or a sign makes a tag too, and in the midst of a word. */
  inGraph?: boolean;
}

/** Each pattern matches the marks that need a backslash, in the text with its two neighbours. */
const ANYWHERE = [
  /\\(?![\p{L}\p{N} ])/u,
  /`/,
  /(?<! )\*|\*(?! )/,
  // A lone underscore within a word, or between spaces, marks nothing.
  /_(?!(?<=[\p{L}\p{N}]_{1,3})_{0,2}[\p{L}\p{N}])(?!(?<= _) )/u,
  /\[(?=[[^])|(?<=\[)\[|(?<=\])\(|!(?=\[$)/,
  /<(?=[A-Za-z!/?]|[^\s<>@]{1,64}@)/,
  /&(?=#?\w{1,32};)/,
  // Obsidian's comments and highlights.
  /(?<=%)%|(?<=[^=]=)=(?=[^\s=])/,
].map((pattern) => pattern.source);

const AT_LINE_START = [
  /(?<=\n)(?:[>|]|\[(?=[ xX]\]|!|[^\]]*(?:\].?$|\]:|$)))/,
  /(?<=\n)(?:#(?=#{0,5}\s)|\+(?=[\s[])|-(?=[-\s|:[])|=(?==*\s*$)|:(?=[-\s]))/,
  /[.)](?<=\n\d{1,9}.)(?=[\s[])/,
].map((pattern) => pattern.source);

/** What Obsidian takes for part of a tag's name. */
const IN_TAG = String.raw`[^\s\u2000-\u206f\u2e00-\u2e7f'!"#$%&()*+,.:;<=>?@^\x60{|}~[\]\\]`;

const IN_NOTES_APP = [
  // A tag starts after a space or any markup, an escaped mark included. Digits alone are no tag.
  String.raw`#(?<![\p{L}\p{N}/]#)(?=\d*(?!\d)${IN_TAG})`,
  // Dataview looks for the two colons of a field in the raw line, so the backslash goes between.
  "(?<=:):",
];

const compiled = new Map<string, RegExp>();

function unsafeMarks(around: Surroundings): RegExp {
  const { paired, inLabel, inCell, inHeading, stored, inGraph } = around;
  const marks = paired + (inLabel ? "\\[\\]" : "") + (inCell ? "|" : "");
  const closing = inHeading ? ["(?<=\\s)#(?=#*\\n)"] : [];
  const inApp = stored ? [] : [...IN_NOTES_APP, ...(inGraph ? ["#(?=\\S)"] : [])];
  const own = [`[${marks}]`, ...closing, ...inApp].join("|");
  const known = compiled.get(own);
  if (known) return known;
  const pattern = new RegExp([own, ...ANYWHERE, ...AT_LINE_START].join("|"), "gu");
  compiled.set(own, pattern);
  return pattern;
}

/** GFM links a bare address up to the next space, backslashes and markup included. */
function unlinkBareAddresses(escaped: string, after: string): string {
  if (!/:\/\/|www\./i.test(escaped)) return escaped;
  return escaped.replace(/[^ ]+/g, (word, at: number) => {
    const touchesMarkup = at + word.length === escaped.length && /\S/.test(after);
    const spoilt = touchesMarkup || word.includes("\\");
    return spoilt ? word.replace(/(?<!:\\):(?=\/\/)|(?<=www)\./gi, "\\$&") : word;
  });
}

/** Escapes one line of text. */
export function escapeMarkdown(value: string, around: Surroundings): string {
  const before = around.before.slice(-1) || " ";
  const after = around.after.slice(0, 1) || " ";
  const whole = before + value + after;
  let escaped = "";
  let from = 1;
  for (const { index } of whole.matchAll(unsafeMarks(around))) {
    if (index === 0 || index > value.length) continue;
    escaped += `${whole.slice(from, index)}\\`;
    from = index;
  }
  escaped += whole.slice(from, -1);
  return unlinkBareAddresses(escaped, after).replace(MARKER_COLON, "\\:");
}

/** Escaped text of the user's own, with its tags working again. */
export function withLiveTags(escaped: string): string {
  return escaped.replace(/(?<=^|\s)\\#(?=[\p{L}\p{N}\p{So}])/gu, "#");
}

export function markdownTarget(url: string): string {
  const encoded = percentEncode(url, /[\s\p{Cc}<>\\|`]/gu).replace(MODE_LINE_STAR, "%2A");
  const balanced = !/[()]/.test(encoded.replace(/\([^()]*\)/g, ""));
  const escaped = encoded
    .replace(MARKER_COLON, "%3A")
    .replace(/\$|&(?=#?\w{1,32};)|(?<=:):/g, "\\$&");
  return balanced ? escaped : escaped.replace(/[()]/g, "\\$&");
}
