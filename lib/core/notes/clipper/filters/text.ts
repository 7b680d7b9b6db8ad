import { safeName } from "../file-name";
import { asRegex, unescaped } from "../language/parse-expression";
import { compileRegex } from "../regex/compile";
import { replaceIn } from "../regex/match";
import { type Call, eachValue, type Filter, literally } from "./filter";

const SMALL_WORDS = new Set("a an the and but or for nor on at to from by in of".split(" "));

const capitalized = (text: string): string =>
  text.charAt(0).toUpperCase() + text.slice(1).toLowerCase();

const titled = (text: string): string =>
  text
    .toLowerCase()
    .split(/\s+/)
    .map((word, index) => (index && SMALL_WORDS.has(word) ? word : capitalized(word)))
    .join(" ");

const parted = (text: string, by: string): string => text.replace(/(?<=[a-z])(?=[A-Z])/g, by);

export const kebab = (text: string): string =>
  parted(text, "-")
    .replace(/[\s_]+/g, "-")
    .toLowerCase();

/** Web Clipper reads the escapes of both texts once more here, so `\\n` is a line break too. */
function replaced(text: string, [search = "", by = ""]: string[], { budget }: Call): string {
  const regex = asRegex(search);
  if (regex) return replaceIn(text, compileRegex(...regex), unescaped(by), budget);
  const words = unescaped(search);
  const isPlain = /^[|:]$|[\n\r\t]/.test(words);
  const replacement = isPlain ? () => unescaped(by) : unescaped(by);
  if (!words && !by) return text;
  return replaceIn(text, compileRegex(literally(words), "g"), replacement, budget);
}

export const TEXT_FILTERS = {
  camel: (text) =>
    text
      .replace(/\b\w/g, (letter, at: number) => (at ? letter.toUpperCase() : letter.toLowerCase()))
      .replace(/[\s_-]+/g, ""),
  capitalize: (text) => eachValue(text, capitalized, capitalized),
  decode_uri(text) {
    try {
      return decodeURIComponent(text);
    } catch {
      return text;
    }
  },
  kebab,
  lower: (text) => text.toLowerCase(),
  pascal: (text) =>
    text
      .split(/[\s_-]+/)
      .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
      .join(""),
  replace: (text, call) => call.parts.reduce((done, pair) => replaced(done, pair, call), text),
  safe_name: (text, { args: [system = ""] }) =>
    safeName(text, system.trim().toLowerCase()) || "Untitled",
  snake: (text) =>
    parted(text, "_")
      .replace(/[\s-]+/g, "_")
      .toLowerCase(),
  title: (text) => eachValue(text, titled, titled),
  trim: (text) => text.trim(),
  uncamel: (text) =>
    text.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, " ").toLowerCase(),
  unescape: (text) => text.replaceAll('\\"', '"').replaceAll("\\n", "\n"),
  upper: (text) => text.toUpperCase(),
} satisfies Record<string, Filter>;
