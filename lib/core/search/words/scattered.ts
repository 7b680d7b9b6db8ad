import type { Catalogue } from "../stored/catalogue";
import type { Reading } from "./reading";

/** As many words as a long article has. A book or ten years of journal has any few words somewhere. */
const STRETCH = 3000;

/** Whether some stretch of a text has a position from each list. */
function areNear(lists: number[][]): boolean {
  const sorted = lists.map((list) => Uint32Array.from(list).sort());
  const next = sorted.map(() => 0);
  for (;;) {
    const heads = sorted.map((list, index) => list[next[index] as number] ?? Infinity);
    const [first, last] = [Math.min(...heads), Math.max(...heads)];
    if (last === Infinity) return false;
    if (last - first <= STRETCH) return true;
    (next[heads.indexOf(first)] as number)++;
  }
}

/** Where each of some docs has a term. Nothing for a doc whose title has it, which holds for all its text. */
async function placesOf(
  catalogue: Catalogue,
  { senses }: Reading,
  among: Set<number>,
): Promise<Map<number, number[]>> {
  const places = new Map([...among].map((doc): [number, number[]] => [doc, []]));
  for (const { docs, inTitle } of senses)
    docs.forEach((doc, at) => inTitle[at] && places.delete(doc));
  const segments = new Set([...places.keys()].map((doc) => catalogue.placeOf(doc)));
  const reads = [...segments].flatMap(({ segment, base }) =>
    senses
      .flatMap(({ forms }) => forms)
      .map(async (forms) => {
        for (const [doc, found] of await segment.positions(forms, (it) => places.has(base + it))) {
          places.set(base + doc, found.concat(places.get(base + doc) ?? []));
        }
      }),
  );
  await Promise.all(reads);
  return places;
}

/** Of the docs that have all the words, the very long ones that have them only far apart. */
export async function scatteredAmong(
  catalogue: Catalogue,
  readings: Reading[],
  whole: Uint32Array,
): Promise<number[]> {
  const needed = readings.filter(({ term }) => !term.isOptional && term.word.length > 1);
  if (needed.length < 2) return [];
  const long = new Set(whole.filter((doc) => (catalogue.lengths[doc] as number) > STRETCH));
  if (!long.size) return [];
  const places = await Promise.all(needed.map((reading) => placesOf(catalogue, reading, long)));
  return [...long].filter((doc) => {
    const lists = places.map((byDoc) => byDoc.get(doc)).filter((list) => list !== undefined);
    return lists.length > 1 && !areNear(lists);
  });
}
