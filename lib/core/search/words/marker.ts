import { fold, unfoldOffset } from "../fold";
import type { Mark } from "../matcher";
import { isInWord, isUnspaced, wordEnd } from "../tokens";
import type { Forms } from "./forms";

/** A term's forms, and how much it tells that a passage has it. */
export interface Sought {
  forms: Forms[];
  weight: number;
}

/** Shows where texts have a query's words. */
export interface WordsMarker {
  marks: (line: string) => Mark[];
  /** The start of the passage with most of the words that `shown` lacks; -1 if it has none. */
  focus: (text: string, shown?: string) => number;
}

/** As much of a passage as every list has room for. */
const WINDOW = 130;
const HEADING = /\n(?:#{1,6}|\*{1,20}) /;
const MAX_PLACES = 400;
/** A word that the title shows is still worth seeing in the text, if no other is there. */
const SEEN = 0.1;

function placesOf(folded: string, { start, closeness }: Forms, part: number): Mark[] {
  const places: Mark[] = [];
  const isSpaced = !isUnspaced(start);
  for (let at = folded.indexOf(start); at >= 0; at = folded.indexOf(start, at + 1)) {
    if (isInWord(folded, at)) continue;
    const end = Math.max(isSpaced ? wordEnd(folded, at) : 0, at + start.length);
    if (closeness(folded.slice(at, end)) && places.push([at, end, part]) >= MAX_PLACES) break;
  }
  return places;
}

const byStart = (a: Mark, b: Mark): number => a[0] - b[0];

export function wordsMarker(sought: Sought[], phrases: string[][] = []): WordsMarker {
  const placesIn = (folded: string): Mark[] =>
    sought
      .flatMap(({ forms }, part) => forms.flatMap((each) => placesOf(folded, each, part)))
      .sort(byStart);
  const sources = phrases
    .filter((words) => words.length > 1 && !words.some(isUnspaced))
    .map((words) => words.join("[^\\p{L}\\p{N}]{1,20}").replace(/(?<=[\p{L}+])\+/gu, "\\+"));
  const phrase = sources.length ? new RegExp(sources.join("|"), "u") : undefined;

  function marks(line: string): Mark[] {
    const tidied: Mark[] = [];
    for (const [start, end, part] of placesIn(fold(line))) {
      const last = tidied.at(-1);
      // The pairs of a Chinese word overlap.
      if (last && start < last[1]) last[1] = Math.max(last[1], end);
      else tidied.push([start, end, part]);
    }
    return tidied.map(([start, end, part]) => {
      return [unfoldOffset(line, start, false), unfoldOffset(line, end, true), part];
    });
  }

  function focus(text: string, shown = ""): number {
    const folded = fold(text);
    const together = phrase ? folded.search(phrase) : -1;
    if (together >= 0) return unfoldOffset(text, together, false);
    const seen = new Set(placesIn(fold(shown)).map(([, , part]) => part));
    const weights = sought.map(({ weight }, part) => (seen.has(part) ? SEEN * weight : weight));
    const places = placesIn(folded);
    let best = { at: -1, points: 0, span: 0 };
    places.forEach(([start], first) => {
      const heading = folded.slice(start, start + WINDOW).search(HEADING);
      const end = start + (heading < 0 ? WINDOW : heading);
      const parts = new Set<number>();
      let [points, span] = [0, 0];
      for (let next = first; (places[next]?.[0] ?? end) < end; next++) {
        const [at, , part] = places[next] as Mark;
        if (parts.has(part)) continue;
        parts.add(part);
        [points, span] = [points + (weights[part] as number), at - start];
      }
      const isCloser = Math.abs(points - best.points) < 1e-9 && span < best.span;
      if (isCloser || points > best.points + 1e-9) best = { at: start, points, span };
    });
    return best.at < 0 ? -1 : unfoldOffset(text, best.at, false);
  }

  return { marks, focus };
}
