import type { Book } from "../book";
import { bundledFile } from "../bundled/shards";
import type { SensesEntry } from "../entry";
import { type Reading, readRecord } from "./readings";
import { LONGEST_SPELLING, spellingFile, spellingKeys } from "./record";

function withKeys(lines: string): [key: string, headword: string][] {
  const keys = spellingKeys(lines).split("\n");
  return lines ? lines.split("\n").map((word, at) => [keys[at] ?? "", word]) : [];
}

async function spellingsNear({ length }: string): ReturnType<Book["around"]> {
  const lengths = [0, 1, -1, 2, -2]
    .map((step) => length + step)
    .filter((each) => each > 0 && each <= LONGEST_SPELLING);
  const pages = await Promise.all(lengths.map((each) => bundledFile(spellingFile(each))));
  // Each file has its common words first, then an empty line, then the rare ones.
  const halves = pages.map((page) => page.split("\n\n"));
  return [0, 1].flatMap((half) => halves.flatMap((page) => withKeys(page[half] ?? "")));
}

const unlessEmpty = (list?: string[]): string[] | undefined => (list?.length ? list : undefined);

export function entryOf({ lemma, inflection }: Reading): SensesEntry {
  const [headword, partOfSpeech, , packed, mark] = lemma;
  const senses = packed.map(([gloss, examples, synonyms, antonyms]) => ({
    gloss,
    examples: unlessEmpty(examples),
    synonyms: unlessEmpty(synonyms),
    antonyms: unlessEmpty(antonyms),
  }));
  const isAdded = mark === "added" || undefined;
  return {
    kind: "senses",
    headword,
    partOfSpeech,
    senses,
    isAdded,
    inflection: unlessEmpty(inflection),
  };
}

export const wordNet: Book = {
  language: "en",
  async find(key) {
    const { lemmas = [] } = await readRecord(key);
    return lemmas.map((lemma) => ({
      id: `${lemma[0]} ${lemma[1]}`,
      headword: lemma[0],
      read: async () => [entryOf({ lemma, inflection: [] })],
    }));
  },
  around: spellingsNear,
};
