import { type Entry, itemOf } from "../../../../lib/core/search/entry";
import { finderOf } from "../../../../lib/core/search/finder";
import { planSearch } from "../../../../lib/core/search/plan";
import { BLANK_SEARCH, type Search } from "../../../../lib/core/search/setup";
import { signatureOf } from "../../../../lib/core/search/signature";

export const NOW = new Date(2026, 2, 31, 12).getTime();

const BLANK: Entry = {
  ...{ title: "", url: "", sites: [], tags: [], inherited: [], keyword: "", done: false },
  ...{ date: 0, file: "notes.md", heading: "", line: 1 },
};

/** A search over these entries, or bare titles, that gives the titles of the matches. */
export function searchIn(entries: (string | (Partial<Entry> & { body?: string }))[]) {
  const { items, find } = finderOf(
    entries.map((given) => {
      const { body = "", ...entry } = typeof given === "string" ? { title: given } : given;
      const item = itemOf({ ...BLANK, ...entry }, body);
      return { ...item, signature: signatureOf(item.folded) };
    }),
  );
  return (text: string, setup: Partial<Search> = {}) => {
    const search = {
      ...BLANK_SEARCH,
      mode: "ordered" as const,
      sort: "date" as const,
      text,
      ...setup,
    };
    const work = find(planSearch(search, NOW), search.sort);
    let step = work.next();
    while (!step.done) step = work.next();
    return Array.from(step.value, (index) => items[index]!.entry.title);
  };
}
