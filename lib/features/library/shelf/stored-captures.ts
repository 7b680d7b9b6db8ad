import { Dexie, type IntervalTree, type ObservabilitySet } from "dexie";
import type { Source } from "../../../core/search/stored/doc";
import type { Part } from "../../../core/search/stored/open-index";
import { FULL_SEGMENT, type Progress, weightOf } from "../../../core/search/stored/stored-index";
import { searchDatabase } from "../../../platform/search-database";
import { type Capture, db } from "../../capture/index";
import { sourceOf, versionOf } from "./capture-source";

/** The index of the captures in the store, which also has those that no file has. */
export interface StoredCaptures {
  parts: Part[];
  progress?: Progress;
  /** Takes the index as it is stored, without a segment that is `damaged`. */
  open: (damaged?: string) => Promise<void>;
  /** Compares it with every capture. From then on it follows what any page or worker writes. */
  check: () => Promise<void>;
}

const NEWEST = 100;
const CAPTURES_A_PAGE = 250;

async function* pagesOfCaptures(): AsyncGenerator<Capture[]> {
  const after = (id: string): Promise<Capture[]> =>
    db.captures.where("id").above(id).limit(CAPTURES_A_PAGE).toArray();
  for (let page = await after(""); page.length; page = await after((page.at(-1) as Capture).id)) {
    yield page;
  }
}

async function sourcesOf(captures: Capture[]): Promise<Source[]> {
  const bodies = captures.length ? await db.bodies.bulkGet(captures.map(({ id }) => id)) : [];
  return captures.map((capture, index) => sourceOf(capture, bodies[index]?.markdown));
}

/** Dexie reports a write as a tree of key ranges. A wide range names no key, and gives "". */
function keysOf(tree: IntervalTree | null | undefined): string[] {
  if (!tree || !("from" in tree)) return [];
  return [...keysOf(tree.l), tree.from === tree.to ? String(tree.from) : "", ...keysOf(tree.r)];
}

export function followCaptures(
  onChange: (failure?: unknown) => void,
  signal: AbortSignal,
): StoredCaptures {
  const index = searchDatabase();
  const changed = new Set<string>();
  let listed = "";

  async function open(damaged?: string): Promise<void> {
    if (damaged) await index.drop(damaged);
    const parts = await index.parts();
    const list = JSON.stringify(parts.map((part) => part.listed));
    if (list === listed) return;
    [listed, captures.parts] = [list, parts];
    onChange();
  }

  async function save(sources: Source[], gone?: string[]): Promise<void> {
    await index.change(sources, gone);
    if (sources.length || gone?.length) await index.tidy();
    await open();
  }

  /** The newest come first, as they are the likeliest to be new and to be looked for. */
  async function checkAll(): Promise<void> {
    const known = await index.versions();
    const isStale = (capture: Capture): boolean => known.get(capture.id) !== versionOf(capture);
    const newest = await db.captures.orderBy("capturedAt").reverse().limit(NEWEST).toArray();
    const first = await sourcesOf(newest.filter(isStale));
    await save(first);
    first.forEach(({ name, version }) => known.set(name, version));
    let [batch, weight, done, total] = [[] as Source[], 0, 0, 0];
    for await (const page of pagesOfCaptures()) {
      if (signal.aborted) return;
      for (const source of await sourcesOf(page.filter(isStale))) {
        batch.push(source);
        weight += weightOf(source);
      }
      page.forEach(({ id }) => known.delete(id));
      done += page.length;
      if (batch.length > NEWEST) {
        captures.progress = { done, total: (total ||= await db.captures.count()) };
        onChange();
      }
      if (weight < FULL_SEGMENT) continue;
      await save(batch);
      [batch, weight] = [[], 0];
    }
    await save(batch, [...known.keys()]);
  }

  async function checkChanged(): Promise<void> {
    const ids = [...changed];
    changed.clear();
    if (ids.includes("")) return checkAll();
    const found = await db.captures.bulkGet(ids);
    const gone = ids.filter((_, at) => !found[at]);
    await save(await sourcesOf(found.filter((capture) => capture !== undefined)), gone);
  }

  let turn = Promise.resolve();
  function inTurn(work: () => Promise<void>): Promise<void> {
    const ended = (failure?: unknown): void => {
      const wasShown = captures.progress !== undefined;
      captures.progress = undefined;
      if (wasShown || failure) onChange(failure);
    };
    return (turn = turn.then(work).then(ended, ended));
  }

  const onWrite = (parts: ObservabilitySet): void => {
    const wasIdle = !changed.size;
    for (const { name } of [db.captures, db.bodies]) {
      keysOf(parts[`idb://${db.name}/${name}/`]).forEach((id) => changed.add(id));
    }
    if (wasIdle && changed.size) void inTurn(checkChanged);
  };
  Dexie.on("storagemutated", onWrite);
  signal.addEventListener("abort", () => Dexie.on.storagemutated.unsubscribe(onWrite));
  const captures: StoredCaptures = { parts: [], open, check: () => inTurn(checkAll) };
  return captures;
}
