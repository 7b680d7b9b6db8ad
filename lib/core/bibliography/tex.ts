import { parse } from "@citation-js/plugin-bibtex/lib/input/value.js";
import { format } from "@citation-js/plugin-bibtex/lib/output/value.js";
import { oneLine } from "../notes/text/tree";

/** BibTeX counts a brace even after a backslash, so each gets an unseen partner. */
const SPECIAL: Record<string, string> = {
  "\\": "{\\textbackslash}",
  "{": "{\\{\\vphantom{\\}}}",
  "}": "{\\vphantom{\\{}\\}}",
  "~": "{\\textasciitilde}",
  "^": "{\\textasciicircum}",
  "<": "{\\textless}",
  ">": "{\\textgreater}",
  "|": "{$|$}",
  '"': '{"}',
  "’": "'",
  "‘": "`",
};

/** A whole Greek word is no formula, and so stays as it is. */
const TO_ESCAPE = /(\p{sc=Greek}[\p{sc=Greek}\p{M}]+)|[\\{}~^<>|"&%$#_]|\P{M}\p{M}+|\P{ASCII}/gu;

/** TeX as plain text. What cannot be read only loses its commands. */
export function fromTex(tex: string): string {
  try {
    return parse(tex, "title").replace(/<\/?\w[^<>]*>/g, "");
  } catch {
    return tex.replace(/\\\w+|[\\{}]/g, "");
  }
}

function escaped(character: string): string {
  const special = SPECIAL[character] ?? (/^[&%$#_]$/.test(character) && `\\${character}`);
  if (special) return special;
  const tex = format("note", character);
  // A letter that TeX has no command for stays in Unicode, and none of its marks is lost.
  if (fromTex(tex).normalize() !== character) return character.replace(/^[ -~]/, toTex);
  return /^[\\$]/.test(tex) ? `{${tex.replace(/\{\}$/, "")}}` : tex;
}

/** Plain text as TeX that prints it and runs nothing, in ASCII as far as TeX can spell it. */
export function toTex(text: string): string {
  const spaced = text
    .toWellFormed()
    .replace(/[\u00ad\u200b\ufeff]/g, "")
    .replace(/\s/g, " ");
  return oneLine(spaced)
    .normalize()
    .replace(/[\ufb00-\ufb06…]/g, (joined) => joined.normalize("NFKC"))
    .replace(TO_ESCAPE, (found, greek?: string) => greek ?? escaped(found));
}
