import type { Format } from "../format";
import type { NotesApp } from "../vault/app";

/** What ends a tag in Obsidian. */
const NOT_IN_TAG = /[\s\p{Cc}\u2000-\u206f\u2e00-\u2e7f!"#$%&'()*+,.:;<=>?@[\\\]^`{|}~]+/gu;

/** Signs that tell one name from another, as in C, C++ and C#. */
const SPOKEN: [RegExp, string][] = [
  [/(?<=\p{L})\+\+/gu, "pp"],
  [/(?<=\p{L})#/gu, "sharp"],
  [/\+/g, " plus "],
  [/^\.(?=\p{L})/gu, "dot"],
  [/['’]/g, ""],
  // It could close emphasis.
  [/_+(?![\p{L}\p{N}_])/gu, " "],
];

/** A tag as Obsidian and most Markdown apps take it: no spaces or signs, and not digits alone. */
export function markdownTag(tag: string): string {
  const spoken = SPOKEN.reduce((text, [sign, word]) => text.replace(sign, word), tag);
  const parts = spoken.split("/").map((part) => part.replace(NOT_IN_TAG, " ").trim());
  const legal = parts
    .filter(Boolean)
    .join("/")
    .replace(/ (?:- )?/g, "-");
  if (!legal) return Array.from(tag, (sign) => `u${sign.codePointAt(0)?.toString(16)}`).join("");
  return /^\d+$/.test(legal) ? `_${legal}` : legal;
}

export function orgTag(tag: string): string {
  return tag.replace(/[^\p{L}\p{M}\p{Nd}\p{Nl}_@#%]/gu, "_");
}

/** A tag in Logseq is the name of a page, so only what would end that name has to go. */
function logseqTag(tag: string): string {
  return tag.replace(/\s*[,，[\]"`\\<>]+\s*|\s+#/g, " ").trim() || "_";
}

/** Tags as the format and the app allow them, each once. */
export function legalTags(tags: readonly string[], format: Format, app?: NotesApp): string[] {
  const legal = format === "org" ? orgTag : app?.kind === "logseq" ? logseqTag : markdownTag;
  return [...new Set(tags.map(legal))];
}

export function writeTags(tags: readonly string[], format: Format, app?: NotesApp): string {
  const legal = legalTags(tags, format, app);
  if (format === "org") return `:${legal.join(":")}:`;
  const write = (tag: string): string => {
    if (app?.kind !== "logseq") return tag;
    return /^[\p{L}\p{M}\p{N}_/-]+$/u.test(tag) ? tag : `[[${tag}]]`;
  };
  return legal.map((tag) => `#${write(tag)}`).join(" ");
}
