import { addressKey, siteOf } from "../address";
import type { Clip } from "../clip";
import { parseName, splitNames } from "./names";
import { type Paper, withoutBlanks } from "./paper";
import { plainWords } from "./same-work";

type Cited = Pick<Clip, "title" | "url" | "author" | "published" | "paper">;

const SMALL_WORDS = new Set(
  (
    "a an the on of in to for and or is are at by with from how what why when do does can towards " +
    "toward der die das ein eine zur zum uber le la les l un une des du de sur el los las il"
  ).split(" "),
);

function digest(text: string): string {
  let hash = 0;
  for (const character of text) hash = (Math.imul(hash, 31) + (character.codePointAt(0) ?? 0)) | 0;
  return (hash >>> 0).toString(36);
}

/** Such as `goldbogen2017baleen`. It is ASCII, which every TeX takes, and the same on any machine. */
function keyOf({ title, url }: Cited, { authors: [first] = [], year = "", doi }: Paper): string {
  const ascii = (word: string): string => word.replace(/[^a-z\d]/g, "").slice(0, 24);
  const owner = first ? parseName(first).family : siteOf(url).split(".").at(-2);
  const name = ascii(plainWords(owner?.replace(/^the |^\d+$/i, "") ?? "").join(""));
  const words = plainWords(title).filter((each) => !SMALL_WORDS.has(each));
  const word =
    words.map(ascii).find(Boolean) ?? digest(doi?.toLowerCase() ?? (title || addressKey(url)));
  return name ? name + year + word : word + year;
}

/** How a capture is cited. A page that is no paper has its own author and date. */
export function citationOf(clip: Cited): Paper & { key: string } {
  const own = { authors: splitNames(clip.author), year: /\d{4}/.exec(clip.published)?.[0] };
  const paper = { ...withoutBlanks(own), ...clip.paper };
  return { ...paper, key: paper.key ?? keyOf(clip, paper) };
}
