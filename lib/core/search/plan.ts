import type { Item } from "./entry";
import { asksForTasks, testsFor } from "./filters";
import { type Matcher, matcherFor } from "./matcher";
import { parseQuery } from "./query";
import type { Search, Step } from "./setup";

/** A search by patterns, made ready to run. */
export interface Plan {
  /** Of the last step that has words: it ranks and highlights. */
  matcher: Matcher;
  score: (item: Item) => number;
  /** `score` reads nothing of an item but its folded text. */
  isFoldedOnly: boolean;
  /** The code of the one letter from a to z that is all the search asks for, or 0. */
  letter: number;
  /** Equal for two plans that differ only in `matcher`'s words. */
  scope: string;
  /** Filters that could not be read, and were left out. */
  problems: string[];
}

export function planSearch(search: Pick<Search, "text" | "mode" | "within">, now: number): Plan {
  const steps = [...search.within, search];
  const queries = steps.map(({ text }) => parseQuery(text));
  const matchers = queries.map((query, index) => matcherFor(query, (steps[index] as Step).mode));
  const leading = queries.findLastIndex(({ parts }) => parts.length > 0);
  const matcher = matchers.at(leading) as Matcher;
  const others = matchers.filter((other) => other !== matcher);

  const filters = queries.flatMap((query) => query.filters);
  const { tests, problems } = testsFor(filters, now);
  const asked = { words: leading >= 0, todo: asksForTasks(filters) };

  function score(item: Item): number {
    for (const test of tests) if (!test(item.entry)) return 0;
    if (item.onlyFor && !asked[item.onlyFor]) return 0;
    const points = matcher.score(item);
    if (points) for (const other of others) if (!other.score(item)) return 0;
    return points;
  }
  const { within, mode } = search;
  const exactness = matchers.map(({ exact }) => exact);
  const scope = [within, mode, filters, leading, exactness, queries.at(-1)?.excluded];
  const isFoldedOnly = !tests.length && !exactness.includes(true);
  const isLetter = !within.length && /^[a-z] ?$/.test(search.text);
  const letter = isLetter ? search.text.charCodeAt(0) : 0;
  return { matcher, score, isFoldedOnly, letter, scope: JSON.stringify(scope), problems };
}
