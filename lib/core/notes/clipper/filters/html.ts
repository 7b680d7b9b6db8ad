import type { Budget } from "../budget";
import { type Call, type Filter, listIn, literally, swap, textOf } from "./filter";

/** Parsing costs this many steps for each character, and some more each time. */
const PARSING = 8;
const EACH_PARSE = 10_000;

const ENTITIES = new Map(
  Object.entries({
    ...{ nbsp: " ", amp: "&", lt: "<", gt: ">", quot: '"', mdash: "—", ndash: "–", hellip: "…" },
    ...{ ldquo: '"', rdquo: '"', lsquo: "'", rsquo: "'", apos: "'" },
  }),
);
const OPENING_TAG = /<([\w-]+)\s([^>]*)>/g;
const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*(?:\\"[^"]*"|"[^"]*"|'[^']*'|\S+))?|\/$/g;

/** Names come as several arguments, or as one with commas. */
function namesIn({ args }: Call): string[] {
  return args.flatMap((list) => list.split(",").map((name) => name.trim())).filter(Boolean);
}

function decoded([whole = "", number, name = ""]: (string | undefined)[]): string {
  const code = Number(`0${number}`);
  return number && code <= 0x10ffff ? String.fromCodePoint(code) : (ENTITIES.get(name) ?? whole);
}

/** Keeps or drops each attribute by its name in lower case. The slash of `<br />` has the name "". */
function withAttributes(html: string, isKept: (name: string) => boolean, budget: Budget): string {
  const rewritten = ([, tag, attributes = ""]: (string | undefined)[]): string => {
    const kept = [tag];
    const note = ([whole, name = ""]: (string | undefined)[]): string =>
      isKept(name.toLowerCase()) ? (kept.push(whole), "") : "";
    swap(attributes, ATTRIBUTE, note, budget);
    return `<${kept.join(" ")}>`;
  };
  return swap(html, OPENING_TAG, rewritten, budget);
}

const tagNames = (names: string[]): string => `/?(?:${names.map(literally).join("|")})(?![\\w-])`;

function parsed(html: string, budget: Budget): string {
  budget.spend(EACH_PARSE + html.length * PARSING);
  return html;
}

/** Several matches of a selector are a list. Read as HTML, its JSON would spoil their attributes. */
function eachMatch(text: string, change: (html: string) => string): string {
  const matches = listIn(text);
  return matches ? JSON.stringify(matches.map((match) => change(textOf(match)))) : change(text);
}

export const HTML_FILTERS = {
  markdown: (text, { html, budget }) =>
    budget.join(listIn(text) ?? [text], "\n\n", (match) =>
      html.toMarkdown(parsed(textOf(match), budget)),
    ),

  html_to_json: (text, { html, budget }) => JSON.stringify(html.toJson(parsed(text, budget))),

  remove_html(text, call) {
    const names = namesIn(call);
    call.budget.spend(names.length * text.length);
    if (!names.length) return text;
    return eachMatch(text, (match) => call.html.without(parsed(match, call.budget), names));
  },

  remove_attr(text, call) {
    const names = new Set(namesIn(call).map((name) => name.toLowerCase()));
    return names.size ? withAttributes(text, (name) => !names.has(name), call.budget) : text;
  },

  strip_attr(text, call) {
    const names = new Set(namesIn(call).map((name) => name.toLowerCase()));
    return withAttributes(text, (name) => names.has(name), call.budget);
  },

  remove_tags(text, call) {
    const names = namesIn(call);
    if (!names.length) return text;
    return swap(text, new RegExp(`<${tagNames(names)}[^>]*>`, "gi"), "", call.budget);
  },

  strip_tags(text, call) {
    const names = namesIn(call);
    const tag = names.length ? new RegExp(`<(?!${tagNames(names)})[^>]+>`, "gi") : /<[^>]+>?/g;
    const entity = /&(?:#(\d{1,7}|x[\da-f]{1,6})|(\w{2,6}));/gi;
    return eachMatch(text, (match) =>
      swap(swap(match, tag, "", call.budget), entity, decoded, call.budget)
        .replace(/\n{3,}/g, "\n\n")
        .trim(),
    );
  },

  replace_tags: (text, { parts, budget }) =>
    parts.reduce((html, [from = "", to = ""]) => {
      const tag = new RegExp(`<(/?)${literally(from.trim())}(\\s[^>]*)?>`, "g");
      const renamed = ([, slash, attributes = ""]: (string | undefined)[]): string =>
        to && `<${slash}${to.trim()}${attributes}>`;
      return swap(html, tag, renamed, budget);
    }, text),
} satisfies Record<string, Filter>;
