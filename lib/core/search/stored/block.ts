/**
 * Words are stored in alphabetical blocks, so that one read gives all that start alike. A word has a
 * posting for each doc that holds it: the step from the doc before, then its count and place in one
 * number. The positions of the words are in a second piece, which only a phrase needs.
 */
import { ByteReader, ByteWriter, toBytes, toText } from "./bytes";

/** The low bits of a posting's second number: the word is in a name, or in a heading or property. */
export const IN_TITLE = 1;
export const IN_FACTS = 2;
export const PLACE_BITS = 2;

/** Each word of a title is also indexed by this and its first letter, for the first keystroke. */
export const INITIAL = "^";

export interface StoredWord {
  word: string;
  postings: Uint8Array;
  /** Where its positions are in the block's second piece. */
  positions: [from: number, to: number];
}

export interface BlockWord {
  word: string;
  postings: number;
  positions: number;
}

/** `words` give how many bytes each has in `postings`, and in the positions. */
export function writeBlock(words: BlockWord[], postings: Uint8Array): Uint8Array {
  const block = new ByteWriter();
  const text = toBytes(words.map(({ word }) => word).join("\n"));
  block.number(text.length);
  block.bytes(text);
  for (const word of words) {
    block.number(word.postings);
    block.number(word.positions);
  }
  block.bytes(postings);
  return block.take();
}

export function readBlock(piece: Uint8Array, accepts: (word: string) => boolean): StoredWord[] {
  const reader = new ByteReader(piece);
  const words = toText(reader.take(reader.number())).split("\n");
  const found: [word: string, from: number, to: number, positions: [number, number]][] = [];
  let [postings, positions] = [0, 0];
  for (const word of words) {
    const [from, start] = [postings, positions];
    postings += reader.number();
    positions += reader.number();
    if (accepts(word)) found.push([word, from, postings, [start, positions]]);
  }
  return found.map(([word, from, to, range]) => ({
    word,
    postings: piece.subarray(reader.at + from, reader.at + to),
    positions: range,
  }));
}

/** Adds a word's positions to those that `into` has for each doc that it names. */
export function addPositions(
  { postings, positions }: StoredWord,
  piece: Uint8Array,
  into: (doc: number) => number[] | undefined,
): void {
  const docs = new ByteReader(postings);
  const steps = new ByteReader(piece.subarray(...positions));
  for (let doc = 0; docs.hasMore;) {
    const list = into((doc += docs.number()));
    for (let left = docs.number() >> PLACE_BITS, position = 0; left; left--) {
      position += steps.number();
      list?.push(position);
    }
  }
}
