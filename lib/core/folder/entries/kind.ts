import { PASSAGE_LABEL } from "../../notes/page-note/write-passage";
import type { Entry, EntryKind } from "../../search/entry";
import { proseOf } from "../../search/prose";
import { countWords } from "../../search/tokens";

const QUOTE = /^[ \t]{0,40}>.*|^[ \t]{0,40}#\+begin_quote(?:(?!#\+)[^]){0,20000}#\+end_quote/gim;
/** With fewer words it is a link with a remark. A page that has a file to itself is more often text. */
const ARTICLE_WORDS = { ownFile: 15, underHeading: 60 };
/** For each quote, a comment and a link back may stand beside it. */
const WORDS_BESIDE_A_QUOTE = 30;

const PICTURE = new RegExp(
  String.raw`!\[[^\]\n]{0,500}\]\(<?([^\s()<>]{1,2000})|` +
    String.raw`\[\[(?:file:)?([^\][|\n]{1,2000}\.(?:png|jpe?g|gif|webp|avif|svg))(?:\||\]\])`,
  "i",
);
const COVER = /^(?:image|cover|banner|thumbnail): (\S{1,2000})$/im;
const PICTURE_REACH = 50_000;

const wordsOf = (text: string): number => countWords(proseOf(text).prose);

function kindOf(text: string, words: number, isOwnFile: boolean): EntryKind {
  let quotes = 0;
  const rest = text.replace(QUOTE, () => (quotes++, ""));
  const beside = quotes ? wordsOf(rest) : words;
  if (quotes && beside <= Math.max(words / 2, WORDS_BESIDE_A_QUOTE)) return "highlights";
  return words >= ARTICLE_WORDS[isOwnFile ? "ownFile" : "underHeading"] ? "article" : "link";
}

/** What a list shows of a text beside its title. With no address it is the user's own. */
export function glanceAt(
  text: string,
  {
    url,
    isOwnFile = false,
    properties = "",
  }: { url: string; isOwnFile?: boolean; properties?: string },
): Pick<Entry, "kind" | "hasHighlights" | "words" | "picture"> {
  const words = wordsOf(text);
  const [, inline, named] = PICTURE.exec(text.slice(0, PICTURE_REACH)) ?? [];
  const picture = COVER.exec(properties)?.[1] ?? inline ?? named;
  return {
    kind: url ? kindOf(text, words, isOwnFile) : "note",
    ...(text.includes(`[${PASSAGE_LABEL}`) && { hasHighlights: true }),
    words,
    picture: picture?.startsWith("data:") ? undefined : picture,
  };
}
