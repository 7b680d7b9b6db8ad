/** Letters that Unicode does not take apart, and marks that keyboards type in another way. */
const SPELLINGS = new Map(
  "ßss æae œoe øo łl đd ðd þth ħh ıi ςσ ‘' ’' ʼ' “\" ”\" „\" ‐- –- —- −-"
    .split(" ")
    .map((pair) => [pair.slice(0, 1), pair.slice(1)]),
);

/** Accents, Hebrew and Arabic vowel points, and what has no width. Other marks make a letter. */
const DROPPED =
  /[\u0300-\u036f\u0591-\u05bd\u05bf-\u05c7\u064b-\u065f\u0670\u1dc0-\u1dff]|[\xad\u200b\u2060]/g;

/** Skips the large alphabets in which there is nothing to fold. With the flag "u" it is far slower. */
const FOLDABLE = /[^\0-\x7fа-ик-я\u4e00-\u9fff\uac00-\ud7a3][\udc00-\udfff]?/g;

const known = new Map<string, string>();

function foldCharacter(character: string): string {
  let folded = known.get(character);
  if (folded === undefined) {
    const bare = character.normalize("NFKD").toLowerCase().replace(DROPPED, "").normalize("NFC");
    folded = [...bare].map((part) => SPELLINGS.get(part) ?? part).join("");
    known.set(character, folded);
  }
  return folded;
}

/** Lower case without accents. It works character by character, so a part folds as the whole. */
export function fold(text: string): string {
  return text.toLowerCase().replace(FOLDABLE, foldCharacter);
}

/** The offset in a text for one in its folded form. Inside "ß", an end goes on to after it. */
export function unfoldOffset(text: string, at: number, isEnd: boolean): number {
  let growth = 0;
  for (const { 0: character, index } of text.matchAll(FOLDABLE)) {
    const start = index + growth;
    const { length } = foldCharacter(character);
    if (start > at || (start === at && length)) break;
    if (start + length > at) return isEnd ? index + character.length : index;
    growth += length - character.length;
  }
  return at - growth;
}
