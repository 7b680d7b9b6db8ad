import { PATH_SEPARATOR } from "../../notes/outline/find-heading";
import { proseOf, withoutScheme } from "../prose";
import type { Sliced } from "../sliced";
import { eachWord, isUnspaced, wordsIn } from "../tokens";
import { INITIAL } from "./block";
import type { Chunk, Doc } from "./doc";

/** Where a doc's words are in the stream, and how many it has. */
export interface Extent {
  start: number;
  titleEnd: number;
  factsEnd: number;
  /** The position in the doc of each chunk's first word. */
  chunks: number[];
  length: number;
  titleLength: number;
}

/** Stands between two fields, so that no phrase runs from one into the next. */
const GAP = "";

/** The words of a segment's docs, one after the other, each as its number. */
export class WordStream {
  readonly numbers = new Map<string, number>([[GAP, 0]]);
  readonly extents: Extent[] = [];
  words = new Uint32Array(4096);
  length = 0;

  readonly #take = (word: string): void => {
    let number = this.numbers.get(word);
    if (number === undefined) this.numbers.set(word, (number = this.numbers.size));
    if (this.length === this.words.length) {
      const larger = new Uint32Array(this.length * 2);
      larger.set(this.words);
      this.words = larger;
    }
    this.words[this.length++] = number;
  };

  #field(text: string): void {
    if (!text) return;
    eachWord(text, this.#take);
    this.#take(GAP);
  }

  *add({ entry, names, properties, sections }: Doc, chunks: Chunk[]): Sliced<void> {
    const start = this.length;
    const titles = [entry.title, ...names].map((name) => wordsIn(withoutScheme(name)));
    for (const words of new Map(titles.map((each) => [each.join(" "), each])).values()) {
      [...words, GAP].forEach(this.#take);
    }
    const spaced = titles.flat().filter((word) => !isUnspaced(word));
    const initials = new Set(spaced.map((word) => INITIAL + word.charAt(0).toWellFormed()));
    initials.forEach(this.#take);
    const titleEnd = this.length;
    const headings = sections.map(([, , path]) => path.split(PATH_SEPARATOR).at(-1) as string);
    const facts = [entry.keyword, entry.tags.join(" "), entry.url, properties, ...headings];
    for (const fact of facts) this.#field(withoutScheme(fact));
    const factsEnd = this.length;
    const positions: number[] = [];
    for (const { text } of chunks) {
      positions.push(this.length - start);
      const { prose, targets } = proseOf(text);
      eachWord(prose, this.#take);
      this.#field(withoutScheme(targets));
      yield;
    }
    const length = this.length - start - initials.size;
    const titleLength = titles[0]?.length ?? 0;
    this.extents.push({ start, titleEnd, factsEnd, chunks: positions, length, titleLength });
  }
}
