import { type Found, runSearch } from "../../../core/search/results/run";
import type { Search } from "../../../core/search/setup";
import { pause } from "../../../platform/pause";
import { resolveLinks } from "./links";
import type { Holdings } from "./merge";
import type { NoteSource } from "./notes";
import { type Facet, namesOf, type Overview, overviewOf } from "./overview";
import { type Row, rowOf, type Target, targetOf } from "./row";
import { openStock, type ShelfState } from "./stock";

export type { ShelfState };

interface Window {
  from: number;
  size: number;
  /** The key of an entry whose place among the matches is wanted. */
  follow?: string;
}

export interface Results extends Pick<Found, "count" | "whole" | "corrections" | "problems"> {
  from: number;
  rows: Row[];
  /** Of `follow`; -1 when it does not match. */
  position: number;
}

/** A target with its text as its file has it, unless the store has the same. */
type WrittenTarget = Target & { written: string | undefined };

/** Everything that can be found. A slow search that a newer one overtakes gives nothing. */
export interface Shelf {
  find: (search: Search, window: Window) => Promise<Results | undefined>;
  /** Of the matches that have all the words, if any has. */
  keys: (search: Search) => Promise<string[] | undefined>;
  targets: (keys: string[]) => Promise<WrittenTarget[]>;
  overview: (inboxFile: string) => Overview;
  names: (facet: Facet) => string[];
  /** A file as it is now, whole. */
  note: (file: string) => Promise<string>;
  /** The keys of the notes that some links of a file lead to. */
  resolve: (from: string, targets: string[]) => Promise<(string | undefined)[]>;
  /** Reads the notes that have changed. */
  refresh: () => Promise<void>;
}

class Overtaken extends Error {}

async function writtenTarget(holdings: Holdings, doc: number): Promise<WrittenTarget> {
  const { catalogue, isAsStored } = holdings;
  const whole = await (isAsStored(doc) ? catalogue.record(doc) : catalogue.whole(doc));
  const target = targetOf(holdings, doc, catalogue.entry(doc, whole), whole.text !== "");
  return { ...target, written: isAsStored(doc) ? undefined : whole.text };
}

export function openShelf(
  source: NoteSource,
  tell: (state: ShelfState) => void,
  signal: AbortSignal,
): Shelf {
  const stock = openStock(source, tell, signal);
  let run: { asked: string; holdings: Holdings; found: Promise<Found | undefined> } | undefined;

  function start(holdings: Holdings, search: Search): Promise<Found | undefined> {
    const asked = JSON.stringify(search);
    if (run?.asked === asked && run.holdings === holdings) return run.found;
    const pauseOrGiveUp = async (): Promise<void> => {
      await pause();
      if (run?.found !== found) throw new Overtaken();
    };
    const found: Promise<Found | undefined> = runSearch(holdings.catalogue, search, {
      pause,
      pauseOrGiveUp,
    }).catch((error: unknown) => {
      if (run?.found === found) run = undefined;
      if (error instanceof Overtaken) return undefined;
      throw error;
    });
    run = { asked, holdings, found };
    return found;
  }

  return {
    find: (search, { from, size, follow }) =>
      stock.using(async (holdings) => {
        const found = await start(holdings, search);
        if (!found) return undefined;
        const { count, whole, corrections, problems } = found;
        const followed = follow === undefined ? undefined : holdings.docOf(follow);
        const position = followed === undefined ? -1 : found.slice(0, count).indexOf(followed);
        const rows = found
          .slice(from, from + size)
          .map((doc, index) => rowOf(holdings, found, doc, from + index >= whole));
        return {
          count,
          whole,
          corrections,
          problems,
          from,
          position,
          rows: await Promise.all(rows),
        };
      }),
    keys: (search) =>
      stock.using(async (holdings) => {
        const found = await start(holdings, search);
        return found?.slice(0, found.whole || found.count).map(holdings.keyOf);
      }),
    targets: (keys) =>
      stock.using((holdings) => {
        const docs = keys.flatMap((key) => holdings.docOf(key) ?? []);
        return Promise.all(docs.map((doc) => writtenTarget(holdings, doc)));
      }),
    overview: (inboxFile) => overviewOf(stock.holdings(), inboxFile),
    names: (facet) => namesOf(stock.holdings().catalogue, facet),
    note: (file) => source.readNote({ file }),
    resolve: (from, targets) =>
      stock.using(async ({ catalogue, docOf, keyOf }) => {
        const docs = (await resolveLinks(catalogue, from, targets)).map((file) =>
          docOf(file ?? ""),
        );
        return docs.map((doc) => (doc === undefined ? doc : keyOf(doc)));
      }),
    refresh: stock.refresh,
  };
}
