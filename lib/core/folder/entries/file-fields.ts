import { parse } from "yaml";
import type { Format } from "../../notes/format";
import { PROPERTY_LINE } from "../../notes/front-matter";
import { lineAt } from "../../notes/lines";
import { cleanTags, parseTags } from "../../routing/tags";

const patterns = new Map<string, RegExp>();

/** A field of front matter, or a `#+keyword:` line of Org, with the lines that continue it. */
export function fieldPattern(names: string, format: Format): RegExp {
  const pattern = patterns.get(format + names) ?? compileField(names, format);
  patterns.set(format + names, pattern);
  return pattern;
}

function compileField(names: string, format: Format): RegExp {
  return format === "org"
    ? new RegExp(String.raw`^(?:#\+|[ \t]*:)(?:${names}):(.*)`, "im")
    : new RegExp(String.raw`^(?:${names}) ?(?::: ?|[:=])(.*(?:\r?\n(?:[ \t]|- ).*){0,500})`, "im");
}

/** One broken field must not hide the others, so each is read alone. */
function readYaml(text: string): unknown {
  try {
    return parse(text, { schema: "failsafe", logLevel: "error" });
  } catch {
    return undefined;
  }
}

/** Logseq parts tags and aliases by commas, and each may be written as a link or with a `#`. */
function pageProperty(line: string, value: string): string | string[] {
  if (!/^(tags|alias)::/i.test(line)) return value.trim().replace(/^"(.*)"$/, "$1");
  return Array.from(
    value.matchAll(/#?\[\[(.*?)\]\]|#([^\s,，]+)|([^\s,，](?:(?! #|\[\[)[^,，])*)/g),
    (found) => (found[1] ?? found[2] ?? found[3] ?? "").trim(),
  );
}

export function fieldValues(head: string, names: string, format: Format): string | string[] {
  const [line = "", written = ""] = fieldPattern(names, format).exec(head) ?? [];
  if (format === "md" && PROPERTY_LINE.test(line)) return pageProperty(line, lineAt(written, 0));
  const value = format === "md" && /^\s*["'[>|-]/.test(written) ? readYaml(written) : undefined;
  if (Array.isArray(value)) return value.filter((each) => typeof each === "string");
  return typeof value === "string" ? value : written.trim();
}

export function fieldIn(head: string, names: string, format: Format): string {
  return [fieldValues(head, names, format)].flat().join(" ");
}

export const TAG_FIELD: Record<Format, string> = { md: "tags?", org: "filetags" };

export function fileTags(head: string, format: Format): string[] {
  const value = fieldValues(head, TAG_FIELD[format], format);
  return Array.isArray(value) ? cleanTags(value) : parseTags(value);
}
