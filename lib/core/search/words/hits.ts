import { IN_FACTS, IN_TITLE, PLACE_BITS } from "../stored/block";
import { ByteReader } from "../stored/bytes";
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

/** Sums by doc. They are all 0 between two words. */
const scratchOf = perCatalogue(({ size }) => ({
  sums: new Float32Array(size),
  places: new Uint8Array(size),
  touched: new Uint32Array(size),
}));

type Postings = [base: number, closeness: number, bytes: Uint8Array];

function tally(catalogue: Catalogue, all: Postings[]): Hits {
  const { shown, lengths } = catalogue;
  const { sums, places, touched } = scratchOf(catalogue);
  const perWord = B / catalogue.totals.meanLength;
  let count = 0;
  for (const [base, closeness, bytes] of all) {
    for (let doc = base, reader = new ByteReader(bytes); reader.hasMore;) {
      doc += reader.number();
      const posting = reader.number();
      if (!shown[doc]) continue;
      if (!sums[doc]) touched[count++] = doc;
      let weight = (posting >> PLACE_BITS) / (1 - B + perWord * (lengths[doc] as number));
      if (posting & IN_TITLE) weight += TITLE_WEIGHT;
      if (posting & IN_FACTS) weight += FACTS_WEIGHT;
      (sums[doc] as number) += closeness * weight;
      (places[doc] as number) |= posting & IN_TITLE;
    }
  }
  const docs = touched.slice(0, count);
  const [strengths, inTitle] = [new Float32Array(count), new Uint8Array(count)];
  for (let at = 0; at < count; at++) {
    const doc = docs[at] as number;
    strengths[at] = (sums[doc] as number) / ((sums[doc] as number) + K1);
    inTitle[at] = places[doc] as number;
    sums[doc] = places[doc] = 0;
  }
  return { docs, strengths, inTitle };
}

/** The docs that have any of these forms, which count as one word. */
export async function hitsOf(catalogue: Catalogue, forms: Forms[]): Promise<Hits> {
  const reads = catalogue.totals.searched.flatMap(({ segment, base }) =>
    forms.map(async (each) =>
      (await segment.words(each)).map(({ word, postings }): Postings => {
        return [base, each.closeness(word), postings];
      }),
    ),
  );
  return tally(catalogue, (await Promise.all(reads)).flat());
}

/** BM25's weight of a word that this many docs have. */
export function rarity({ totals }: Catalogue, docs: number): number {
  return Math.log(1 + (Math.max(0, totals.count - docs) + 0.5) / (docs + 0.5));
}
