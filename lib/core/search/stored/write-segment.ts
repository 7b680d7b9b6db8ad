import type { Sliced } from "../sliced";
import { type BlockWord, IN_FACTS, IN_TITLE, PLACE_BITS, writeBlock } from "./block";
import { ByteWriter, toBytes } from "./bytes";
import { chunksOf, type DocRecord, type Source } from "./doc";
import { describeSources, type Head, type Naming } from "./head";
import { INDEX_VERSION, type ListedSegment } from "./store";
import { type Extent, WordStream } from "./word-stream";

const BLOCK_BYTES = 3000;
const WORDS_A_SLICE = 200_000;

/** The places in the stream, grouped by word, and the doc at each place. */
function* invert({ words, length, numbers, extents }: WordStream): Sliced<Inverted> {
  const starts = new Uint32Array(numbers.size + 1);
  for (let at = 0; at < length; at++) (starts[(words[at] as number) + 1] as number)++;
  for (let word = 0; word < numbers.size; word++) {
    (starts[word + 1] as number) += starts[word] as number;
  }
  const [next, places, docs] = [starts.slice(), new Uint32Array(length), new Uint32Array(length)];
  let doc = 0;
  const fill = (from: number, to: number): void => {
    for (let at = from; at < to; at++) {
      while (at >= (extents[doc + 1]?.start ?? length)) doc++;
      const slot = (next[words[at] as number] as number)++;
      places[slot] = at;
      docs[slot] = doc;
    }
  };
  for (let from = 0; from < length; from += WORDS_A_SLICE) {
    yield fill(from, Math.min(length, from + WORDS_A_SLICE));
  }
  return { starts, places, docs, extents };
}

interface Inverted {
  starts: Uint32Array;
  places: Uint32Array;
  docs: Uint32Array;
  extents: Extent[];
}

function writeWord(
  { starts, places, docs, extents }: Inverted,
  number: number,
  postings: ByteWriter,
  positions: ByteWriter,
): void {
  const end = starts[number + 1] as number;
  for (let slot = starts[number] as number, last = 0; slot < end;) {
    const doc = docs[slot] as number;
    const { start, titleEnd, factsEnd } = extents[doc] as Extent;
    let posting = 0;
    for (let before = start; slot < end && docs[slot] === doc; slot++) {
      const at = places[slot] as number;
      positions.number(at - before);
      posting += 1 << PLACE_BITS;
      if (at < factsEnd) posting |= at < titleEnd ? IN_TITLE : IN_FACTS;
      before = at;
    }
    postings.number(doc - last);
    postings.number(posting);
    last = doc;
  }
}

function* writeWords(
  stream: WordStream,
  out: ByteWriter,
): Sliced<Pick<Head, "blocks" | "vocabulary">> {
  const inverted = yield* invert(stream);
  const sorted = [...stream.numbers.keys()].filter(Boolean).sort();
  const [postings, positions, later] = [new ByteWriter(), new ByteWriter(), new ByteWriter()];
  const blocks: Head["blocks"] = { first: [], starts: [out.length], positions: [0] };
  let block: BlockWord[] = [];
  for (const [index, word] of sorted.entries()) {
    const [from, start] = [postings.length, positions.length];
    writeWord(inverted, stream.numbers.get(word) as number, postings, positions);
    block.push({ word, postings: postings.length - from, positions: positions.length - start });
    if (postings.length + block.length * 10 < BLOCK_BYTES && index < sorted.length - 1) continue;
    out.piece(writeBlock(block, postings.take()));
    later.piece(positions.take());
    blocks.first.push((block[0] as BlockWord).word);
    blocks.starts.push(out.length);
    blocks.positions.push(later.length);
    block = [];
    yield;
  }
  blocks.positions = blocks.positions.map((at) => at + out.length);
  out.bytes(later.take());
  const from = out.length;
  out.piece(toBytes(sorted.join("\n")));
  return { blocks, vocabulary: [from, out.length] };
}

export interface WrittenSegment {
  listed: ListedSegment;
  bytes: Uint8Array;
}

export function* writeSegment(sources: Source[]): Sliced<WrittenSegment> {
  const docs = sources.flatMap((source) => source.docs);
  const [out, stream] = [new ByteWriter(), new WordStream()];
  const records: DocRecord[] = [];
  for (const doc of docs) {
    const chunks = chunksOf(doc);
    yield* stream.add(doc, chunks);
    const positions = (stream.extents.at(-1) as Extent).chunks;
    const more: DocRecord["more"] = [];
    for (let index = 1; index < chunks.length; index++) {
      yield void more.push([...out.value(chunks[index]), positions[index] as number]);
    }
    records.push({ ...doc, ...chunks[0], textStart: positions[0] as number, more });
  }
  const starts = [out.length];
  for (const record of records) yield void starts.push(out.value(record)[1]);
  const head: Head = {
    ...(yield* writeWords(stream, out)),
    ...describeSources(sources, docs),
    length: stream.extents.map(({ length }) => length),
    titleLength: stream.extents.map(({ titleLength }) => titleLength),
    records: starts,
    namings: out.value(docs.map(({ entry, names, ids }): Naming => [entry.title, names, ids])),
  };
  const name = Date.now().toString(36) + Math.random().toString(36).slice(2);
  const listed = { name, version: INDEX_VERSION, head: out.value(head), dead: [] };
  return { listed, bytes: out.take() };
}
