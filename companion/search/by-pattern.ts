import {
  type HeadingItem,
  headingItems,
  withoutBareRepeats,
} from "../../lib/core/folder/entries/items";
import type { Folder } from "../../lib/core/folder/folder";
import { type ListedNote, listNotes, type PassedOver } from "../../lib/core/folder/list-notes";
import { notSearched, readText } from "../../lib/core/folder/reading/read-text";
import { Refusal } from "../../lib/core/refusal";
import { excerptOf } from "../../lib/core/search/excerpt";
import { finderOf } from "../../lib/core/search/finder";
import { planSearch } from "../../lib/core/search/plan";
import type { Sliced } from "../../lib/core/search/sliced";
import { checked, complain, type Searcher } from "./searcher";

/** Matching is linear, but a pattern with many branches over a huge folder can still be slow. */
const MATCHING_MS = 30_000;

async function itemsIn(notes: Folder, listed: ListedNote): Promise<HeadingItem[]> {
  try {
    const { note, warning } = await readText(notes, listed);
    if (warning) complain(warning);
    return headingItems(note);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    complain(error.message);
    return [];
  }
}

function withinLimit<T>(work: Sliced<T>): T {
  for (const deadline = Date.now() + MATCHING_MS; Date.now() < deadline;) {
    const step = work.next();
    if (step.done) return step.value;
  }
  throw new Refusal("The search was stopped after 30 seconds. Use a simpler pattern or a filter.");
}

/** Reads every note, and gives each heading that matches. */
export const byPattern: Searcher = (search) => {
  const plan = checked(() => planSearch(search, Date.now()));
  return async (notes, limit) => {
    const passedOver: PassedOver[] = [];
    const read: HeadingItem[][] = [];
    for (const note of await listNotes(notes, passedOver)) read.push(await itemsIn(notes, note));
    for (const { file, cause } of passedOver) complain(notSearched(file, cause));
    const { items, find } = finderOf(read.flat());
    const matches = Array.from(
      withinLimit(find(plan, search.sort)),
      (at) => items[at] as HeadingItem,
    );
    return withoutBareRepeats(matches)
      .slice(0, limit)
      .map((item) => ({ entry: item.entry, excerpt: () => excerptOf(item, plan.matcher) }));
  };
};
