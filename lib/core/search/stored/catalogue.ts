import type { Entry, Facts } from "../entry";
import type { Doc, DocRecord } from "./doc";
import { type Naming, valueAt } from "./head";
import type { Part } from "./open-index";
import type { Segment } from "./segment";

/** A segment whose docs are numbered from `base` on. */
export interface Placed {
  segment: Segment;
  base: number;
}

export type Amendment = Partial<Pick<Entry, "file" | "line" | "heading" | "date">>;

/** The docs of several segments under one run of numbers. It holds no text. */
export class Catalogue {
  readonly size: number;
  /** 1 for a doc that is neither out of date nor stood for by another. */
  readonly shown: Uint8Array;
  readonly lengths: Uint32Array;
  readonly titleLengths: Uint16Array;
  readonly dates: Float64Array;
  readonly #all: Placed[] = [];
  readonly #placedAt: Uint16Array;
  readonly #amendments = new Map<number, Amendment>();
  #totals?: { count: number; meanLength: number; searched: Placed[] };

  constructor(parts: Part[]) {
    this.size = parts.reduce((sum, { segment }) => sum + segment.size, 0);
    this.shown = new Uint8Array(this.size);
    this.lengths = new Uint32Array(this.size);
    this.titleLengths = new Uint16Array(this.size);
    this.dates = new Float64Array(this.size);
    this.#placedAt = new Uint16Array(this.size);
    let base = 0;
    for (const { segment, listed } of parts) {
      const dead = new Set(listed.dead);
      const { source, length, titleLength, date } = segment.head;
      source.forEach((number, doc) => (this.shown[base + doc] = dead.has(number) ? 0 : 1));
      this.lengths.set(length, base);
      this.titleLengths.set(titleLength, base);
      this.dates.set(date, base);
      this.#placedAt.fill(this.#all.push({ segment, base }) - 1, base, base + segment.size);
      base += segment.size;
    }
  }

  /** Overrides what a doc says of itself. Like hiding one, it is done before the first search. */
  amend(doc: number, amendment: Amendment): void {
    this.#amendments.set(doc, amendment);
    if (amendment.date) this.dates[doc] = amendment.date;
  }

  /** Of the docs that are shown: their count and mean length, and the segments that have any. */
  get totals(): { count: number; meanLength: number; searched: Placed[] } {
    if (this.#totals) return this.#totals;
    let [count, words] = [0, 0];
    for (let doc = 0; doc < this.size; doc++) {
      count += this.shown[doc] as number;
      if (this.shown[doc]) words += this.lengths[doc] as number;
    }
    const searched = this.#all.filter(({ segment, base }) =>
      this.shown.subarray(base, base + segment.size).includes(1),
    );
    return (this.#totals = { count, meanLength: words / count || 1, searched });
  }

  placeOf(doc: number): Placed {
    return this.#all[this.#placedAt[doc] as number] as Placed;
  }

  facts(doc: number): Facts {
    const { segment, base } = this.placeOf(doc);
    const [{ head }, own] = [segment, doc - base];
    const { keyword, done, waiting, onlyFor, kind, hasHighlights } = valueAt(head.state, own);
    const amended = this.#amendments.get(doc);
    // One literal, so that all have the same shape and the filters stay quick.
    return {
      id: head.id[own] || undefined,
      file: amended?.file ?? valueAt(head.file, own),
      heading: amended?.heading ?? valueAt(head.heading, own),
      line: amended?.line ?? (head.line[own] as number),
      date: this.dates[doc] as number,
      tags: valueAt(head.tags, own),
      inherited: valueAt(head.inherited, own),
      sites: valueAt(head.sites, own),
      keyword,
      done,
      waiting,
      onlyFor,
      kind,
      hasHighlights,
    };
  }

  /** What ties a doc to its file and to a capture. Each is "" where it has none. */
  ties(doc: number): { id: string; anchor: string; digest: string; addedTo: string } {
    const { segment, base } = this.placeOf(doc);
    const [{ head }, own] = [segment, doc - base];
    return {
      id: head.id[own] as string,
      digest: head.digest[own] as string,
      anchor: valueAt(head.anchor, own),
      addedTo: valueAt(head.addedTo, own),
    };
  }

  /** A doc's entry with its amendments. */
  entry(doc: number, { entry }: Pick<Doc, "entry">): Entry {
    return { ...entry, ...this.#amendments.get(doc) };
  }

  record(doc: number): Promise<DocRecord> {
    const { segment, base } = this.placeOf(doc);
    return segment.record(doc - base);
  }

  async whole(doc: number): Promise<Doc> {
    return this.placeOf(doc).segment.whole(await this.record(doc));
  }

  /** By number, for the docs that are shown at least. */
  async namings(): Promise<Naming[]> {
    const all = new Array<Naming>(this.size);
    const add = async ({ segment, base }: Placed): Promise<void> =>
      (await segment.namings()).forEach((naming, doc) => (all[base + doc] = naming));
    await Promise.all(this.totals.searched.map(add));
    return all;
  }
}

/** Names a doc by its file, through edits elsewhere in it. A whole note's is its path. */
export const keyInFile = (file: string, anchor: string): string =>
  anchor ? `${file}\n${anchor}` : file;

/** Remembers what `derive` makes of each catalogue. */
export function perCatalogue<T>(derive: (catalogue: Catalogue) => T): (catalogue: Catalogue) => T {
  const known = new WeakMap<Catalogue, T>();
  return (catalogue) => {
    if (!known.has(catalogue)) known.set(catalogue, derive(catalogue));
    return known.get(catalogue) as T;
  };
}
