import type { Format } from "../../notes/format";
import { fieldValues } from "./file-fields";

const ALIASES = "aliases|alias|roam_aliases";
/** These are searched as what they are, or are of no use to search. */
const TOLD_ELSEWHERE = new RegExp(
  `^(title|tags?|filetags|${ALIASES}|description|id|captured|properties|end|startup|(seq_|typ_)?todo)$`,
  "i",
);
/** Nearly every clipped page has these, so only their values are searched. */
const USUAL = /^(source|url|link|roam_refs|roam_key|author|published|created|date)$/i;
const PROPERTY: Record<Format, RegExp> = {
  md: /^([^\s#:=<-][^:=\n]{0,200}?) ?(?:::?|=)(.*(?:\r?\n(?:[ \t]|- ).*){0,500})/gm,
  org: /^(?:#\+(?!begin_|end_)|[ \t]{0,40}:)([\w-]{1,200}):(.*)/gim,
};
const MAX_PROPERTIES = 20_000;

/** The properties in a file's front matter or Org settings, a line each. */
export function propertiesIn(head: string, format: Format): string {
  const lines = Array.from(head.matchAll(PROPERTY[format]), ([, name = "", written = ""]) => {
    const value = written.replace(/\n[ \t]{0,40}- |["[\]]|\s/g, " ").replace(/ +/g, " ");
    if (!value.trim() || TOLD_ELSEWHERE.test(name)) return "";
    return USUAL.test(name) ? value.trim() : `${name}: ${value.trim()}`;
  });
  return lines.filter(Boolean).join("\n").slice(0, MAX_PROPERTIES);
}

export function aliasesIn(head: string, format: Format): string[] {
  const value = fieldValues(head, ALIASES, format);
  // Org-roam parts them by spaces, and quotes one that has any.
  const inOrg = (text: string): string[] => text.match(/"[^"]*"|\S+/g) ?? [];
  const written = Array.isArray(value) ? value : format === "org" ? inOrg(value) : value.split(",");
  return written.map((alias) => alias.replace(/"|\[\[|\]\]/g, "").trim()).filter(Boolean);
}
