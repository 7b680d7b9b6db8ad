import type { Entry } from "../entry";
import type { Doc, Source } from "./doc";

/** A value for each doc. Most recur, so each is kept once. */
export interface Column<T> {
  values: T[];
  /** Left out when all docs have the same value. */
  at?: number[];
}

function columnOf<T>(all: T[]): Column<T> {
  const numbers = new Map<unknown, number>();
  const values: T[] = [];
  const at = all.map((value) => {
    const key = typeof value === "object" ? JSON.stringify(value) : value;
    if (!numbers.has(key)) numbers.set(key, values.push(value) - 1);
    return numbers.get(key) as number;
  });
  return values.length > 1 ? { values, at } : { values };
}

export const valueAt = <T>({ values, at }: Column<T>, doc: number): T =>
  values[at?.[doc] ?? 0] as T;

type State = Pick<Entry, "keyword" | "done" | "waiting" | "onlyFor" | "kind" | "hasHighlights">;

/** What filters, counts and ranking need of every doc. It is all that is read when an index opens. */
export interface Head {
  sources: Pick<Source, "name" | "version" | "problem" | "warning">[];
  /** For each doc, the number of its source. */
  source: number[];
  /** Words in all, and in the title. */
  length: number[];
  titleLength: number[];
  date: number[];
  line: number[];
  id: string[];
  digest: string[];
  anchor: Column<string>;
  addedTo: Column<string>;
  file: Column<string>;
  heading: Column<string>;
  tags: Column<string[]>;
  inherited: Column<string[]>;
  sites: Column<string[]>;
  state: Column<State>;
  /** Where each doc's record starts, and then where the last one ends. */
  records: number[];
  /** The first word of each block of words, and where the blocks and their positions start and end. */
  blocks: { first: string[]; starts: number[]; positions: number[] };
  /** Every word, a line each. */
  vocabulary: [from: number, to: number];
  /** A `Naming` for each doc. */
  namings: [from: number, to: number];
}

export type Naming = [title: string, names: string[], ids: string[]];

type Described = Omit<
  Head,
  "length" | "titleLength" | "records" | "blocks" | "vocabulary" | "namings"
>;

export function describeSources(sources: Source[], docs: Doc[]): Described {
  const entries = docs.map(({ entry }) => entry);
  const column = <T>(pick: (entry: Entry) => T): Column<T> => columnOf(entries.map(pick));
  return {
    sources: sources.map(({ name, version, problem, warning }) => {
      return { name, version, problem, warning };
    }),
    source: sources.flatMap((source, number) => source.docs.map(() => number)),
    date: entries.map(({ date }) => date),
    line: entries.map(({ line }) => line),
    id: entries.map(({ id }) => id ?? ""),
    digest: docs.map(({ digest }) => digest ?? ""),
    anchor: columnOf(docs.map(({ anchor }) => anchor)),
    addedTo: columnOf(docs.map(({ addedTo }) => addedTo ?? "")),
    file: column(({ file }) => file),
    heading: column(({ heading }) => heading),
    tags: column(({ tags }) => tags),
    inherited: column(({ inherited }) => inherited),
    sites: column(({ sites }) => sites),
    state: column(({ keyword, done, waiting, onlyFor, kind, hasHighlights }) => {
      return { keyword, done, waiting, onlyFor, kind, hasHighlights };
    }),
  };
}
