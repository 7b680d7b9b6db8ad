import { isBlank, lineAt, nextLine } from "./lines";
import type { Source } from "./source";

/** A property of a page or block in Logseq. */
export const PROPERTY_LINE = /^[^\s:]{1,100}::( |$)/;

/** Where the `name:: value` lines at the top of a Logseq page end. */
export function pagePropertiesEnd(text: Source): number {
  let at = 0;
  while (at < text.length && PROPERTY_LINE.test(lineAt(text, at))) at = nextLine(text, at);
  return at;
}

/**
 * Where the text after YAML or TOML front matter starts; 0 when there is none. Page properties
 * count only in a page that Baleen wrote, as elsewhere such lines may be Dataview's fields.
 */
export function frontMatterEnd(text: Source): number {
  const opener = lineAt(text, 0).trimEnd();
  if (opener !== "---" && opener !== "+++") {
    const end = pagePropertiesEnd(text);
    return end && lineAt(text, end).startsWith("<!-- baleen:") ? end : 0;
  }
  let hasKey = false;
  let hasText = false;
  for (let at = nextLine(text, 0); at < text.length; at = nextLine(text, at)) {
    const line = lineAt(text, at).trimEnd();
    if (line === opener || (line === "..." && opener === "---")) {
      // Two rules with prose between them are not front matter.
      return hasKey || !hasText ? nextLine(text, at) : 0;
    }
    hasKey ||= /^[^\s#][^:=]*(:( |$)|=)/.test(line);
    hasText ||= !isBlank(line);
  }
  return 0;
}
