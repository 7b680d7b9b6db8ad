import type { Word } from "../../../lib/review/word";

export const NOW = Date.UTC(2030, 0, 15, 12);

/** A new word with `text` in every place that a page or a dictionary fills. */
export function wordWith(text: string): Word {
  return {
    key: text.toLowerCase(),
    headword: text,
    meaning: `${text}\n${text}`,
    source: "WordNet",
    count: 1,
    addedAt: NOW,
    seenAt: NOW,
    sightings: [
      { at: NOW, sentence: [text, " word ", text], url: "https://example.org/a'b", title: text },
    ],
    dueAt: NOW,
    reviews: [],
  };
}
