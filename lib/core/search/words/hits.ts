import { IN_FACTS, IN_TITLE, PLACE_BITS } from "../stored/block";
import { type Catalogue, perCatalogue } from "../stored/catalogue";
import type { Forms } from "./forms";

/** The docs that have a word. */
export interface Hits {
  docs: Uint32Array;
  /** For each of them, how much it is about the word: from 0 to 1. */
  strengths: Float32Array;
  inTitle: Uint8Array;
}

/** BM25's constants: how soon a word's repeats stop counting, and how much a text's length does. */
const K1 = 1.8;
const B = 0.9;
/** A word in the title, or in a heading, tag or property, counts as this many more in the text. */
const TITLE_WEIGHT = 1.5;
const FACTS_WEIGHT = 0.5;

interface Scratch {
  /** What one occurrence of a word counts in each doc, by its length; 0 for a doc that is not shown. */
  worths: Float32Array;
  /** By doc. They are all 0 between two words. */
  sums: Float32Array;
  places: Uint8Array;
  touched: Uint32Array;
}

const scratchOf = perCatalogue(({ size, shown, lengths, totals }): Scratch => {
  const worths = new Float32Array(size);
  const perWord = B / totals.meanLength;
  for (let doc = 0; doc < size; doc++) {
    if (shown[doc]) worths[doc] = 1 / (1 - B + perWord * (lengths[doc] as number));
  }
  const [sums, places] = [new Float32Array(size), new Uint8Array(size)];
  return { worths, sums, places, touched: new Uint32Array(size) };
});

interface Postings {
  base: number;
  closeness: number;
  bytes: Uint8Array;
}

/** Most of a keystroke's time is spent here, so it reads its numbers itself. Gives the new `count`. */
function addPostings(
  scratch: Scratch,
  { base, closeness, bytes }: Postings,
  count: number,
): number {
  const { worths, sums, places, touched } = scratch;
  for (let at = 0, doc = base; at < bytes.length;) {
    let posting = 0;
    for (let shift = 0, byte = 128; byte > 127; shift += 7) {
      doc += ((byte = bytes[at++] as number) & 127) << shift;
    }
    for (let shift = 0, byte = 128; byte > 127; shift += 7) {
      posting |= ((byte = bytes[at++] as number) & 127) << shift;
    }
    const worth = worths[doc] as number;
    if (worth === 0) continue;
    if (sums[doc] === 0) touched[count++] = doc;
    const extra = (posting & IN_TITLE ? TITLE_WEIGHT : 0) + (posting & IN_FACTS ? FACTS_WEIGHT : 0);
    (sums[doc] as number) += closeness * ((posting >> PLACE_BITS) * worth + extra);
    (places[doc] as number) |= posting & IN_TITLE;
  }
  return count;
}

/** Takes the sums out of the scratch. */
function collect({ sums, places, touched }: Scratch, count: number): Hits {
  const hits = {
    docs: touched.slice(0, count),
    strengths: new Float32Array(count),
    inTitle: new Uint8Array(count),
  };
  for (let at = 0; at < count; at++) {
    const doc = touched[at] as number;
    hits.strengths[at] = (sums[doc] as number) / ((sums[doc] as number) + K1);
    hits.inTitle[at] = places[doc] as number;
    sums[doc] = 0;
    places[doc] = 0;
  }
  return hits;
}

/** The docs that have any of these forms, which count as one word. */
export async function hitsOf(catalogue: Catalogue, forms: Forms[]): Promise<Hits> {
  const reads = catalogue.totals.searched.flatMap(({ segment, base }) =>
    forms.map(async (each) =>
      (await segment.words(each)).map(({ word, postings }): Postings => {
        return { base, closeness: each.closeness(word), bytes: postings };
      }),
    ),
  );
  const all = (await Promise.all(reads)).flat();
  const scratch = scratchOf(catalogue);
  return collect(
    scratch,
    all.reduce((count, each) => addPostings(scratch, each, count), 0),
  );
}

/** BM25's weight of a word that this many docs have. */
export function rarity({ totals }: Catalogue, docs: number): number {
  return Math.log(1 + (Math.max(0, totals.count - docs) + 0.5) / (docs + 0.5));
}
