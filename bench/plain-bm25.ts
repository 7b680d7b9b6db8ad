const K1 = 1.2;
const B = 0.75;

/** The textbook ranking, with Lucene's constants. It gives the numbers of the best texts first. */
export function plainBm25(
  texts: string[],
  wordsOf: (text: string) => string[],
): (query: string) => number[] {
  const postings = new Map<string, Map<number, number>>();
  const lengths = texts.map((text, doc) => {
    const words = wordsOf(text);
    for (const word of words) {
      const counts = postings.get(word) ?? new Map<number, number>();
      postings.set(word, counts.set(doc, (counts.get(doc) ?? 0) + 1));
    }
    return words.length;
  });
  const mean = lengths.reduce((sum, length) => sum + length, 0) / texts.length;
  return (query) => {
    const scores = new Map<number, number>();
    for (const word of wordsOf(query)) {
      const counts = postings.get(word) ?? new Map<number, number>();
      const rarity = Math.log(1 + (texts.length - counts.size + 0.5) / (counts.size + 0.5));
      for (const [doc, count] of counts) {
        const norm = K1 * (1 - B + (B * (lengths[doc] as number)) / mean);
        scores.set(doc, (scores.get(doc) ?? 0) + (rarity * count) / (count + norm));
      }
    }
    return [...scores].sort((a, b) => b[1] - a[1]).map(([doc]) => doc);
  };
}
