import { titleKey } from "../finder";
import { fold } from "../fold";
import type { Sort } from "../setup";
import { type Catalogue, perCatalogue } from "../stored/catalogue";

export type Compare = (a: number, b: number) => number;

/** Up to this many, picking the best is quicker than sorting all. */
const FEW = 100;

const titlesOf = perCatalogue(async (catalogue) =>
  (await catalogue.namings()).map(([title]) => titleKey(fold(title))),
);

/** Equals are newest first, and then in the order of their files, however they were indexed. */
export async function comparer(
  catalogue: Catalogue,
  sort: Sort,
  scores: Float64Array | undefined,
): Promise<Compare> {
  const { dates, lengths } = catalogue;
  const inFiles: Compare = (a, b) => {
    const [one, other] = [catalogue.facts(a), catalogue.facts(b)];
    if (one.file !== other.file) return one.file < other.file ? -1 : 1;
    return one.line - other.line || a - b;
  };
  const newest: Compare = (a, b) => (dates[b] as number) - (dates[a] as number) || inFiles(a, b);
  if (sort === "length") {
    return (a, b) => (lengths[a] as number) - (lengths[b] as number) || newest(a, b);
  }
  if (sort === "title") {
    const titles = await titlesOf(catalogue);
    const title = (doc: number): string => titles[doc] as string;
    return (a, b) => (title(a) === title(b) ? newest(a, b) : title(a) < title(b) ? -1 : 1);
  }
  if (sort === "date" || !scores) return newest;
  return (a, b) => (scores[b] as number) - (scores[a] as number) || newest(a, b);
}

/** The first `count` docs in an order, and perhaps more. */
export function firstOf(docs: Uint32Array, count: number, compare: Compare): Uint32Array {
  if (count > FEW || docs.length <= FEW) return docs.toSorted(compare);
  const best = [...docs.subarray(0, count)].sort(compare);
  for (let at = count; count && at < docs.length; at++) {
    const doc = docs[at] as number;
    let place = count;
    while (place && compare(doc, best[place - 1] as number) < 0) place--;
    if (place === count) continue;
    best.splice(place, 0, doc);
    best.pop();
  }
  return Uint32Array.from(best);
}
