import type { Catalogue } from "../stored/catalogue";
import type { Segment } from "../stored/segment";
import { exactly } from "./forms";
import { hitsOf } from "./hits";

async function phraseIn(segment: Segment, words: string[], among: number[]): Promise<number[]> {
  /** For each doc still in the running, where the phrase may start. */
  let starts = new Map(among.map((doc): [number, Set<number> | undefined] => [doc, undefined]));
  for (const [offset, word] of words.entries()) {
    if (!starts.size) break;
    const before = starts;
    const positions = await segment.positions(exactly(word), (doc) => before.has(doc));
    starts = new Map();
    for (const [doc, places] of positions) {
      const earlier = before.get(doc);
      const left = places.map((at) => at - offset).filter((at) => !earlier || earlier.has(at));
      if (left.length) starts.set(doc, new Set(left));
    }
  }
  return [...starts.keys()];
}

/** The docs that have these words side by side, as they are written. */
export async function docsWithPhrase(catalogue: Catalogue, words: string[]): Promise<number[]> {
  const distinct = [...new Set(words)];
  const counts = new Uint16Array(catalogue.size);
  for (const { docs } of await Promise.all(
    distinct.map((it) => hitsOf(catalogue, [exactly(it)])),
  )) {
    for (const doc of docs) (counts[doc] as number)++;
  }
  const found = catalogue.totals.searched.map(async ({ segment, base }) => {
    const among = [...Array(segment.size).keys()].filter(
      (doc) => counts[base + doc] === distinct.length,
    );
    const docs = words.length > 1 ? await phraseIn(segment, words, among) : among;
    return docs.map((doc) => base + doc);
  });
  return (await Promise.all(found)).flat();
}
