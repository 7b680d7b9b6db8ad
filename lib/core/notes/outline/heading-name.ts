import { lineAt } from "../lines";
import { placesOf } from "../source";
import type { LightOutline } from "./outline";

/** Keywords that people set in their Emacs configuration, where a file does not show them. */
const USUAL_KEYWORDS =
  "TODO DONE NEXT DOING STARTED WAIT WAITING HOLD SOMEDAY PROJ CANCELED CANCELLED".split(" ");
const LOGSEQ_KEYWORDS = ["NOW", "LATER", "IN-PROGRESS"];
const MAX_NAME = 1000;

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', nbsp: " " };

function todoKeywords({ text, format }: LightOutline): Set<string> {
  const keywords = new Set([...USUAL_KEYWORDS, ...LOGSEQ_KEYWORDS]);
  for (const at of format === "org" ? placesOf(text, "#+") : []) {
    if (!/^#\+(?:SEQ_|TYP_)?TODO:/i.test(text.slice(at, at + 11))) continue;
    const list = lineAt(text, text.indexOf(":", at) + 1).replace(/\([^()]*\)/g, "");
    list.split(/\s+/).forEach((keyword) => keywords.add(keyword));
  }
  return keywords;
}

function withoutOrgMarkup(text: string): string {
  return text
    .replace(/(^|\s):[\p{L}\p{M}\p{N}_@#%:]+:$/u, "")
    .replace(/^COMMENT\s+/, "")
    .replace(/\[\[(?:[^\]]*\]\[)?(.*?)\]\]/g, "$1")
    .replace(/(?<=^|[\s('"{*/_-])([*/_=~+])(?=\S)(.*?\S)\1(?=$|[\s.,;:!?'")}*/_-])/g, "$2")
    .replace(/^([*/_=~+])(\S.*)\1$/, "$2");
}

function withoutMarkdownMarkup(text: string): string {
  return text
    .replace(/\s*(\{#[^}]*\}|<!--.*?-->|<a\s[^>]*>\s*<\/a>)/g, "")
    .replace(/(\s+#\p{L}[\p{L}\p{N}_/-]*)+$/u, "")
    .replace(/^\[[ xX]\]\s+/, "")
    .replace(/\[\[(?:[^\]|]*\|)?(.*?)\]\]/g, "$1")
    .replace(/(?<!\\)\[(.*?)\]\((?:\\.|[^()\\]|\([^()]*\))*\)/g, "$1")
    .replace(/(?<!\\)(\*{1,3}|~~|==|`+)(?=\S)(.*?[^\s\\])\1/g, "$2")
    .replace(/(?<![\\\p{L}\p{N}])(_{1,3})(?=\S)(.*?[^\s\\])\1(?![\p{L}\p{N}])/gu, "$2")
    .replace(/&(amp|lt|gt|quot|nbsp);/g, (_, name: string) => ENTITIES[name] ?? "")
    .replace(/\\([!-/:-@[-`{-~])/g, "$1");
}

/** Gives a heading's name: its text without keyword, priority, tags, cookies and markup. */
export function headingNamer(outline: LightOutline): (text: string) => string {
  let keywords: Set<string> | undefined;
  return (text) => {
    if (text.length > MAX_NAME) return text.slice(0, MAX_NAME);
    keywords ??= todoKeywords(outline);
    const [first = ""] = text.split(/\s/, 1);
    const title = (keywords.has(first) && first !== text ? text.slice(first.length) : text)
      .replace(/^\s*\[#\w+\]/, "")
      .replace(/\[(\d*%|\d*\/\d*)\](?![\](])/g, "")
      .trim();
    const plain = outline.format === "org" ? withoutOrgMarkup(title) : withoutMarkdownMarkup(title);
    return plain.replaceAll("\u200b", "").replace(/\s+/g, " ").trim();
  };
}

/** Equal for names that differ only in letter case, normal form, spacing or kind of apostrophe. */
export function foldName(name: string): string {
  const folded = name.normalize("NFKC").toUpperCase().toLowerCase().normalize("NFC");
  return folded.replaceAll("’", "'").replace(/\s+/g, " ").trim();
}
