import type { Catalogue } from "../stored/catalogue";
import { isUnspaced } from "../tokens";

/** In a shorter word one wrong letter makes too many others, so only a swap is forgiven. */
const SHORTEST = 4;
/** And this long a start of a word may have the typo. */
const SHORTEST_START = 5;
const MAX_CORRECTIONS = 20;

/** Patterns for a word with two letters swapped, or one added, wrong or left out. */
function slipsOf(word: string): string[] {
  const letters = [...word];
  const spliced = (at: number, count: number, ...added: string[]): string =>
    letters.toSpliced(at, count, ...added).join("");
  const swaps = letters.slice(1).map((next, at) => spliced(at, 2, next, letters[at] as string));
  if (letters.length < SHORTEST) return swaps;
  const others = letters.flatMap((_, at) => [spliced(at, 1, ".?"), spliced(at, 0, ".")]);
  return [...swaps, ...others, `${word}.`];
}

/** The indexed words that one slip of the fingers would turn into this one. */
export async function correctionsOf(
  { totals }: Catalogue,
  word: string,
  isOpen: boolean,
): Promise<string[]> {
  if (!/^\p{L}{3,40}$/u.test(word) || isUnspaced(word)) return [];
  const lists = await Promise.all(totals.searched.map(({ segment }) => segment.vocabulary()));
  const matching = (end: string): string[] => {
    const pattern = new RegExp(`^(?=\\p{L})(?:${slipsOf(word).join("|")})${end}`, "gmu");
    const found = new Set(lists.flatMap((list) => list.match(pattern) ?? []));
    found.delete(word);
    return [...found].sort((a, b) => a.length - b.length).slice(0, MAX_CORRECTIONS);
  };
  const whole = matching("$");
  return whole.length || !isOpen || word.length < SHORTEST_START ? whole : matching(".*");
}
