/** The harmonic mean of precision and recall, with each item counted as often as it occurs. */
export function f1(found: string[], right: string[]): number {
  const left = new Map<string, number>();
  for (const item of right) left.set(item, (left.get(item) ?? 0) + 1);
  let shared = 0;
  for (const item of found) {
    const count = left.get(item) ?? 0;
    if (count > 0) shared++;
    left.set(item, count - 1);
  }
  return (2 * shared) / (found.length + right.length || 1);
}

function wordsIn(text: string): string[] {
  return (
    text
      .normalize("NFKC")
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  );
}

export function runsOfFour(text: string): string[] {
  const words = wordsIn(text);
  return words.slice(3).map((_, index) => words.slice(index, index + 4).join(" "));
}

/** A heading's words without its number, which a source seldom spells out. */
export function headingKey(text: string): string {
  const number =
    /^\s*(?:(?:chapter|appendix|part)\s+\w+[.:]?|(?:\d+|[A-Z](?=\.)|[IVX]+(?=\.))(?:\.\d+)*[.)]?)\s+/i;
  return wordsIn(text.replace(number, "")).join("");
}
