/** Ligatures, joined Arabic letters, radicals that stand for characters, and the italics of formulas. */
const VARIANTS =
  /[\ufb00-\ufdff\ufe70-\ufefc\u2f00-\u2fd5\u210e\u{1d434}-\u{1d467}\u{1d6e2}-\u{1d71b}]/gu;
const UNUSUAL = /[^ -_a-~]/;

/** TeX's 8-bit fonts keep these where others have control codes, and may bring no map. */
const TEX_CODES: Record<string, string> = {
  "\x0e": "ffi",
  "\x0f": "ffl",
  "\x10": "“",
  "\x11": "”",
  "\x15": "–",
  "\x16": "—",
  "\x1b": "ff",
  "\x1c": "fi",
  "\x1d": "fl",
  "\x1e": "ffi",
  "\x1f": "ffl",
};

const ACCENTS: Record<string, string> = {
  "´": "\u0301",
  ˆ: "\u0302",
  "˜": "\u0303",
  "¯": "\u0304",
  "˘": "\u0306",
  "˙": "\u0307",
  "¨": "\u0308",
  "˚": "\u030a",
  "˝": "\u030b",
  ˇ: "\u030c",
  "¸": "\u0327",
  "`": "\u0300",
};
const ACCENTED = /([´ˆ˜¯˘˙¨˚˝ˇ¸]|(?<=\p{L})`(?=[aeiouı]))(\p{L})/gu;

export const endsInAccent = (text: string): boolean => text.at(-1)! in ACCENTS;

/** TeX draws an accent and then its letter. */
export function joinAccents(text: string): string {
  return text.replace(ACCENTED, (_, accent: string, letter: string) =>
    `${letter === "ı" ? "i" : letter}${ACCENTS[accent]}`.normalize(),
  );
}

/** Text as it would be typed: without ligatures, loose accents and control codes. */
export function plainCharacters(text: string): string {
  if (!UNUSUAL.test(text)) return text;
  const isWords = /[a-z]{2}/i.test(text);
  const spelled = text
    .replace(/\p{Cc}/gu, (code) => (isWords ? (TEX_CODES[code] ?? "") : ""))
    .replace(/[\uf8e5-\uf8fe]/g, "") // The pieces of tall brackets
    .replace(VARIANTS, (it) => it.normalize("NFKC"))
    .replace(/[\u2010\u2011]/g, "-");
  return joinAccents(spelled).normalize();
}
