export type Range = [start: number, end: number];

/** Lower case without accents, unit for unit, so that offsets hold in the original. */
export function fold(text: string): string {
  return text
    .replace(/\P{ASCII}/gu, (character) => {
      const plain = character.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
      return plain.length === character.length ? plain : character;
    })
    .replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

/** Finds the space-separated parts of a query, in order, in a folded text. */
export function matcher(query: string): (folded: string) => Range[] | undefined {
  const parts = fold(query).split(/\s+/).filter(Boolean);
  return (folded) => {
    const ranges: Range[] = [];
    let from = 0;
    for (const part of parts) {
      const start = folded.indexOf(part, from);
      if (start < 0) return undefined;
      from = start + part.length;
      ranges.push([start, from]);
    }
    return ranges;
  };
}
