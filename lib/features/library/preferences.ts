import * as v from "valibot";
import { ENTRY_KINDS } from "../../core/search/entry";
import { MAX_QUERY_LENGTH, type Mode, MODES } from "../../core/search/query";
import { SORTS } from "../../core/search/setup";
import { setting } from "../../platform/store/setting";

const MAX_VIEWS = 200;
const MAX_HISTORY = 100;

const Text = v.pipe(v.string(), v.maxLength(MAX_QUERY_LENGTH));
const Step = v.object({ text: Text, mode: v.picklist(MODES) });
const Scope = {
  within: v.array(Step),
  file: v.optional(v.string()),
  folder: v.optional(v.string()),
  kind: v.optional(v.picklist(ENTRY_KINDS)),
  isUnread: v.optional(v.boolean()),
  sort: v.picklist(SORTS),
};

const ViewSchema = v.object({
  name: v.pipe(v.string(), v.minLength(1), v.maxLength(100, "A name has at most 100 characters")),
  ...Scope,
});
export type SavedView = v.InferOutput<typeof ViewSchema>;
export const ViewsSchema = v.pipe(
  v.array(ViewSchema),
  v.maxLength(MAX_VIEWS, `At most ${MAX_VIEWS} views can be saved`),
);

/** Where the user left off: the view, the search in it, and the key of the entry in hand. */
export const PlaceSchema = v.object({
  view: v.string(),
  search: v.object({ ...Step.entries, ...Scope }),
  key: v.optional(v.string()),
});
export type Place = v.InferOutput<typeof PlaceSchema>;

export const savedViews = setting<SavedView[]>("libraryViews", []);
/** The latest first. */
export const searchHistory = setting<string[]>("libraryHistory", []);
export const lastPlace = setting<Place | null>("libraryPlace", null);
export const listColumns = setting<1 | 2 | 3>("libraryColumns", 1);

export const chosenMode = setting<Mode | null>("libraryMode", null);

/** Version 1.0 kept a choice only with the last search, and there "ordered" was no choice. */
export async function usualMode(): Promise<Mode> {
  const last = (await lastPlace.get())?.search.mode;
  return (await chosenMode.get()) ?? (last === "any" || last === "fuzzy" ? last : "words");
}

export async function addToHistory(text: string): Promise<void> {
  if (!text.trim() || text.length > MAX_QUERY_LENGTH) return;
  const others = (await searchHistory.get()).filter((old) => old !== text);
  await searchHistory.set([text, ...others].slice(0, MAX_HISTORY));
}
