import { fold } from "./fold";

const BETWEEN = 1;
const LETTER = 2;
/** Of a script that puts no spaces between words, or that joins particles to them. */
const UNSPACED = 3;
const EMOJI = 4;

const KINDS: [RegExp, number][] = [
  [/[\p{Variation_Selector}\p{P}]/u, BETWEEN],
  [/[ー\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u, UNSPACED],
  [/[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u, UNSPACED],
  [/[\p{L}\p{N}\p{M}]/u, LETTER],
  [/\p{Extended_Pictographic}/u, EMOJI],
];

/** A longer run of letters is a key or a hash, of which the start tells enough. */
const MAX_WORD = 64;

const known = new Uint8Array(0x20000);

function kindOf(point = 32): number {
  if (known[point]) return known[point];
  const character = String.fromCodePoint(point);
  return (known[point] = KINDS.find(([pattern]) => pattern.test(character))?.[1] ?? BETWEEN);
}

const widthAt = (text: string, at: number): number =>
  (text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1;

export const isUnspaced = (word: string): boolean => kindOf(word.codePointAt(0)) === UNSPACED;

/** Whether a word goes on across this offset. */
export function isInWord(text: string, at: number): boolean {
  return kindOf(text.codePointAt(at)) === LETTER && kindOf(text.codePointAt(at - 1)) === LETTER;
}

/** The end of the run of letters that starts at an offset. C++ and C# are words too. */
export function wordEnd(text: string, start: number): number {
  let end = start;
  for (let point; kindOf((point = text.codePointAt(end))) === LETTER;) {
    end += (point as number) > 0xffff ? 2 : 1;
  }
  if (end - start !== 1) return end;
  return end + (/^(\+\+|#)(?!\w)/.exec(text.slice(end, end + 3))?.[0].length ?? 0);
}

/** The form in which text is indexed and asked for. */
const searchForm = (text: string): string => fold(text.normalize("NFC")).normalize("NFC");

/**
 * Gives each word of a text in its `searchForm`. Chinese and Japanese have no spaces to go by, so
 * there each character is given together with the next, and the last one alone.
 */
export function eachWord(text: string, take: (word: string) => void): void {
  const folded = searchForm(text);
  for (let at = 0; at < folded.length;) {
    const kind = kindOf(folded.codePointAt(at));
    const end = kind === LETTER ? wordEnd(folded, at) : at + widthAt(folded, at);
    if (kind === UNSPACED && kindOf(folded.codePointAt(end)) === UNSPACED) {
      take(folded.slice(at, end + widthAt(folded, end)));
    } else if (end - at > MAX_WORD) take(folded.slice(at, at + MAX_WORD).toWellFormed());
    else if (kind !== BETWEEN) take(folded.slice(at, end));
    at = end;
  }
}

export function wordsIn(text: string): string[] {
  const words: string[] = [];
  eachWord(text, (word) => words.push(word));
  return words;
}

/** For a reading time, in which two Chinese characters count as one word. */
export function countWords(text: string): number {
  let count = 0;
  for (let at = 0, before = BETWEEN; at < text.length; at++) {
    const kind = kindOf(text.charCodeAt(at));
    if (kind === UNSPACED) count += 0.5;
    else if (kind === LETTER && before !== LETTER) count++;
    before = kind;
  }
  return Math.ceil(count);
}
