import { addPositions, readBlock, type StoredWord } from "./block";
import { toText, toValue } from "./bytes";
import { type Chunk, type Doc, type DocRecord, joinChunks } from "./doc";
import type { Head, Naming } from "./head";
import type { ReadPieces } from "./piece-reader";
import type { ListedSegment } from "./store";

/** The words that start with `start` and that `accepts` takes. Without it, just that word. */
export interface Wanted {
  start: string;
  accepts?: (word: string) => boolean;
}

export interface FoundWord extends StoredWord {
  block: number;
}

const RECORD_BYTES_A_READ = 2_000_000;

/** The index of the last of some sorted words that is not after `word`, or -1. */
function lastUpTo(sorted: string[], word: string): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] as string) <= word) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** Reads a segment. Its docs are known by their numbers. */
export class Segment {
  #vocabulary?: string;
  #namings?: Naming[];

  private constructor(
    readonly name: string,
    readonly head: Head,
    private readonly read: ReadPieces,
  ) {}

  static async open({ name, head }: ListedSegment, read: ReadPieces): Promise<Segment> {
    const [piece] = await read([name, ...head]);
    return new Segment(name, toValue(piece as Uint8Array), read);
  }

  get size(): number {
    return this.head.source.length;
  }

  /** The pieces from the start of one to that of another. */
  #pieces(starts: number[], first: number, end: number, keep = true): Promise<Uint8Array[]> {
    return this.read([this.name, starts[first] as number, starts[end] as number], keep);
  }

  async #piece([from, to]: [number, number, ...number[]]): Promise<Uint8Array> {
    return (await this.read([this.name, from, to]))[0] as Uint8Array;
  }

  async words({ start, accepts }: Wanted): Promise<FoundWord[]> {
    const { first, starts } = this.head.blocks;
    const from = Math.max(0, lastUpTo(first, start));
    const end = lastUpTo(first, accepts ? `${start}\uffff` : start) + 1;
    const takes = (word: string): boolean =>
      accepts ? word.startsWith(start) && accepts(word) : word === start;
    return (await this.#pieces(starts, from, end)).flatMap((piece, index) =>
      readBlock(piece, takes).map((word) => ({ ...word, block: from + index })),
    );
  }

  /** Where the wanted words stand in each of some docs, in no order. */
  async positions(
    wanted: Wanted,
    isAmong: (doc: number) => boolean,
  ): Promise<Map<number, number[]>> {
    const byDoc = new Map<number, number[]>();
    const listOf = (doc: number): number[] | undefined => {
      if (!byDoc.has(doc) && isAmong(doc)) byDoc.set(doc, []);
      return byDoc.get(doc);
    };
    const words = await this.words(wanted);
    const [first = 0, last = -1] = [words[0]?.block, words.at(-1)?.block];
    const pieces = await this.#pieces(this.head.blocks.positions, first, last + 1);
    for (const word of words) addPositions(word, pieces[word.block - first] as Uint8Array, listOf);
    return byDoc;
  }

  /** Every word, a line each. */
  async vocabulary(): Promise<string> {
    return (this.#vocabulary ??= toText(await this.#piece(this.head.vocabulary)));
  }

  async namings(): Promise<Naming[]> {
    return (this.#namings ??= toValue<Naming[]>(await this.#piece(this.head.namings)));
  }

  async record(doc: number): Promise<DocRecord> {
    const [piece] = await this.#pieces(this.head.records, doc, doc + 1);
    return toValue(piece as Uint8Array);
  }

  /** The first chunk is number 0. */
  async chunk(record: DocRecord, number: number): Promise<Chunk> {
    const place = record.more[number - 1];
    return place ? toValue<Chunk>(await this.#piece(place)) : record;
  }

  async whole(record: DocRecord): Promise<Doc> {
    if (!record.more.length) return record;
    const rest = await Promise.all(record.more.map((_, index) => this.chunk(record, index + 1)));
    return { ...record, ...joinChunks([record, ...rest]) };
  }

  /** Every doc in its order, whole. */
  async *docs(): AsyncGenerator<Doc> {
    const { records } = this.head;
    for (let from = 0, end = 1; from < this.size; from = end++) {
      const limit = (records[from] as number) + RECORD_BYTES_A_READ;
      while (end < this.size && (records[end] as number) < limit) end++;
      const pieces = await this.#pieces(records, from, end, false);
      for (const piece of pieces) yield this.whole(toValue(piece));
    }
  }
}
