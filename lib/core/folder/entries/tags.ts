import type { Format } from "../../notes/format";

/** Org's tags close a headline. */
export const ORG_TAGS = /(?<=^|[ \t]):((?:[\p{L}\p{M}\p{N}_@#%-]+:){1,200})[ \t]*$/u;
/** Logseq has `#[[two words]]`, and its `#+BEGIN_NOTE` is no tag. */
export const HASH_TAG =
  /(?<=^|\s)#(\[\[[^\]\n]{1,200}\]\]|(?!\+)(?:[\p{L}\p{M}\p{N}_/+-]|\.(?=\w)|\\[^\s\w]){1,200})/gu;
const CODE = /^[ \t>]{0,20}(```|~~~)[^]*?(?:\n[ \t>]{0,20}\1|(?![^]))|`[^`\n]{1,500}`/gm;
/** An issue's number or a colour. */
const NO_TAG = /^[\d_/+.-]+$|^(?=.*\d)[\da-f]{6}$|^(.)\1\1(\1\1\1)?$/i;

export const unescapeTag = (written: string): string =>
  written.replace(/^\[\[(.*)\]\]$/, "$1").replace(/\\(.)/g, "$1");

/** The tags of an Org headline, or of any Markdown outside its code. */
export function tagsIn(text: string, format: Format): string[] {
  if (format === "org") return ORG_TAGS.exec(text)?.[1]?.split(":").filter(Boolean) ?? [];
  if (!text.includes("#")) return [];
  const written = (text.replace(CODE, " ").match(HASH_TAG) ?? []).map((tag) => tag.slice(1));
  return [...new Set(written.map(unescapeTag))].filter((tag) => !NO_TAG.test(tag));
}
