import { messageOf } from "../../../core/refusal";
import { liveSources, type Part } from "../../../core/search/stored/open-index";
import { LostSegment } from "../../../core/search/stored/store";
import type { Progress } from "../../../core/search/stored/stored-index";
import { type Holdings, merge } from "./merge";
import { followNotes, NotesAway, type NoteSource } from "./notes";
import { followCaptures } from "./stored-captures";

export interface ShelfState {
  /** There is no stored index to answer from yet. */
  loading: boolean;
  /** Why the notes folder cannot be read. */
  away: string;
  /** What is not searched, and why. */
  problems: string[];
  /** While much is being indexed. What is indexed already can be searched meanwhile. */
  progress?: Progress;
}

/** The indexes of the captures and of the notes, kept up to date. */
export interface Stock {
  holdings: () => Holdings;
  /** Does some work, and does it again if an index has changed under it or is damaged. */
  using: <T>(work: (holdings: Holdings) => Promise<T>) => Promise<T>;
  refresh: () => Promise<void>;
}

/** Each change that is told costs a new merge, so a stream of them is told only now and then. */
const TELL_MS = { soonest: 30, latest: 2000, perMergingMs: 10 };
/** So few docs are checked in a moment, so that the first answer may as well be up to date. */
const FEW_DOCS = 200;
const TRIES = 20;

const isLarge = (parts: Part[]): boolean =>
  parts.reduce((sum, { segment }) => sum + segment.size, 0) > FEW_DOCS;

export function openStock(
  source: NoteSource,
  tell: (state: ShelfState) => void,
  signal: AbortSignal,
): Stock {
  let merged: { holdings: Holdings; from: Part[][]; ms: number } | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let toldAt = -Infinity;
  const state = { isOpening: true, loading: true, away: "", failure: "" };

  function publish(): void {
    clearTimeout(timer);
    timer = undefined;
    toldAt = performance.now();
    const unread = liveSources(notes.parts).flatMap(({ problem }) => problem ?? []);
    const problems = [state.failure, ...unread.sort()].filter(Boolean);
    const progress = notes.progress ?? captures.progress;
    tell({ loading: state.loading, away: state.away, problems, progress });
  }
  function onChange(failure?: unknown): void {
    if (failure) state.failure = messageOf(failure);
    if (state.isOpening) return;
    const due = toldAt + Math.min((merged?.ms ?? 0) * TELL_MS.perMergingMs, TELL_MS.latest);
    timer ??= setTimeout(publish, Math.max(TELL_MS.soonest, due - performance.now()));
  }

  const captures = followCaptures(onChange, signal);
  const notes = followNotes(source, onChange, signal);

  function holdings(): Holdings {
    const from = [captures.parts, notes.parts];
    if (merged?.from.every((parts, at) => parts === from[at])) return merged.holdings;
    const since = performance.now();
    const made = merge(captures.parts, notes.parts);
    return (merged = { holdings: made, from, ms: performance.now() - since }).holdings;
  }

  function setAway(away: string): void {
    if (away !== state.away) onChange();
    state.away = away;
  }

  const opened = Promise.all([
    captures.open().catch(onChange),
    notes.open().catch(() => undefined),
  ]);
  let reading: Promise<unknown> = opened;
  async function refresh(): Promise<void> {
    const read = reading.then(notes.refresh).then(() => "", messageOf);
    reading = read;
    const away = await read;
    if (away) notes.progress = undefined;
    setAway(away);
  }

  async function mend(error: unknown): Promise<void> {
    if (error instanceof NotesAway) {
      notes.close();
      return setAway(error.message);
    }
    if (!(error instanceof LostSegment)) throw error;
    const has = (parts: Part[]): boolean => parts.some((it) => it.listed.name === error.segment);
    if (has(captures.parts)) await captures.open(error.segment).then(() => void captures.check());
    if (has(notes.parts)) await notes.open(error.segment).then(() => void refresh());
  }

  async function using<T>(work: (holdings: Holdings) => Promise<T>): Promise<T> {
    await opened;
    for (let tries = 1; ; tries++) {
      try {
        return await work(holdings());
      } catch (error) {
        if (tries === TRIES) throw error;
        await mend(error);
      }
    }
  }

  async function load(): Promise<void> {
    await opened;
    state.isOpening = false;
    const check = { captures: captures.check(), notes: refresh() };
    const awaited = [
      isLarge(captures.parts) ? [] : check.captures,
      isLarge(notes.parts) ? [] : check.notes,
    ].flat();
    if (awaited.length) onChange();
    await Promise.all(awaited);
    state.loading = false;
    publish();
  }

  void load();
  return { holdings, using, refresh };
}
