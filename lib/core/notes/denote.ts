/** Denote's name for a note: `20261221T091400--how-whales-feed__sea_whales.org`. */
import type { Clip } from "./clip";
import { fileNamePart } from "./note-path";

export const DENOTE_ID = /^\d{8}T\d{6}/;

/** What Denote takes out of a title or keyword, and what no file's name may have. */
const PUNCTUATION = /[[\]{}!@#$%^&*()+'"?,.\\|;:~`‘’“”/=<>]/g;
const TITLE_BYTES = 120;
const KEYWORD_BYTES = 90;

export function denoteId({
  capturedAt,
  utcOffset,
}: Pick<Clip, "capturedAt" | "utcOffset">): string {
  return new Date(capturedAt + utcOffset * 60_000).toISOString().slice(0, 19).replace(/[-:]/g, "");
}

/** A keyword is one word in lower case, and they stand in alphabetical order. */
export function denoteKeywords(tags: string[]): string[] {
  const words = tags.map((tag) => tag.replace(/[^\p{L}\p{M}\p{Nd}]/gu, "").toLowerCase());
  return [...new Set(words)].filter(Boolean).sort();
}

export function denoteName(clip: Clip): string {
  const words = clip.title.replace(PUNCTUATION, "").toLowerCase();
  const title = fileNamePart(words, TITLE_BYTES)
    .replace(/[\s_-]+/g, "-")
    .replace(/^-|-$/g, "");
  const keywords = fileNamePart(denoteKeywords(clip.tags).join("_"), KEYWORD_BYTES);
  return `${denoteId(clip)}${title && `--${title}`}${keywords && `__${keywords}`}.org`;
}
