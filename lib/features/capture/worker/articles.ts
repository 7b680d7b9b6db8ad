import type { Clip } from "../../../core/notes/clip";
import type { Rule } from "../../../core/routing/rule";
import { articlesPlace, storedRules } from "../store/settings";

/** Highlights count too: their article often follows, and joins them where they are. */
const ARTICLE_KINDS: Clip["kind"][] = ["article", "page", "highlights"];

/** The setting for articles as a rule, if it is set and takes this kind of capture. */
export async function articlesRule(kind: Clip["kind"]): Promise<Rule | undefined> {
  const place = ARTICLE_KINDS.includes(kind) && (await articlesPlace.get());
  return place && place.file ? { type: "default", ...place } : undefined;
}

/** All that says how the notes in a folder are written. */
export async function rulesWithArticles(): Promise<Rule[]> {
  const last = await articlesRule("article");
  return [...(await storedRules.get()), ...(last ? [last] : [])];
}
