import { isOfKind } from "../entry";
import { asksForTasks, type Test, testsFor } from "../filters";
import type { Filter } from "../query";
import type { Search } from "../setup";
import { type Catalogue, keyInFile, perCatalogue } from "../stored/catalogue";

export interface Scope {
  /** 1 for each doc that the filters let through. */
  allowed: Uint8Array;
  problems: string[];
}

const MINUTE = 60_000;

/** The filters stay the same from one keystroke to the next. */
const recentOf = perCatalogue(() => new Map<string, Scope>());

function testsOf({ file, folder, kind }: Search): Test[] {
  const tests: Test[] = [];
  if (file !== undefined) tests.push((facts) => facts.file === file);
  if (folder) tests.push((facts) => facts.file.startsWith(`${folder}/`));
  if (kind) tests.push((facts) => isOfKind(facts, kind));
  return tests;
}

export function scopeOf(
  catalogue: Catalogue,
  search: Search,
  { filters, hasWords }: { filters: Filter[]; hasWords: boolean },
  now: number,
): Scope {
  const { file, folder, kind, except } = search;
  const moment = filters.length && Math.floor(now / MINUTE);
  const key = JSON.stringify([file, folder, kind, except, filters, hasWords, moment]);
  const recent = recentOf(catalogue);
  if (recent.has(key)) return recent.get(key) as Scope;

  const typed = testsFor(filters, now);
  const tests = [...testsOf(search), ...typed.tests];
  const asked = { words: hasWords, todo: asksForTasks(filters) };
  const excepted = new Set(except);
  const allowed = catalogue.shown.slice();
  for (let doc = 0; doc < allowed.length; doc++) {
    if (!allowed[doc]) continue;
    const facts = catalogue.facts(doc);
    const isOut =
      (facts.onlyFor && !asked[facts.onlyFor]) ||
      (except && excepted.has(facts.id ?? keyInFile(facts.file, catalogue.ties(doc).anchor)));
    if (isOut) allowed[doc] = 0;
    for (const test of tests) if (allowed[doc] && !test(facts)) allowed[doc] = 0;
  }
  const scope = { allowed, problems: typed.problems };
  if (recent.size > 3) recent.clear();
  recent.set(key, scope);
  return scope;
}
