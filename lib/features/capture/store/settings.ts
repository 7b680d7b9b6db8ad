import { formatOf } from "../../../core/notes/format";
import type { Pin } from "../../../core/routing/pin";
import type { Rule } from "../../../core/routing/rule";
import { setting } from "../../../platform/store/setting";

export const storedRules = setting<Rule[]>("rules", []);
export const inboxFile = setting("inbox", "inbox.md");
/** "" means journal.md or journal.org, in the inbox's format. */
export const journalFile = setting("journal", "");

/** Where an article goes when no rule applies. With no `file`, that is the inbox. */
export type ArticlesPlace = Pick<Rule, "file" | "template">;
export const articlesPlace = setting<ArticlesPlace | null>("articles", null);
export const alwaysShowsOrg = setting("alwaysShowOrg", false);
export const savesImages = setting("saveImages", false);
export const savesPdfs = setting("savePdfs", false);
export const pinnedDestination = setting<Pin | null>("pin", null);

export async function journalPath(): Promise<string> {
  return (await journalFile.get()) || `journal.${formatOf(await inboxFile.get()) ?? "md"}`;
}

/** Whether a capture's images could be saved. Only its rule settles that. */
export async function maySaveImages(): Promise<boolean> {
  return (await savesImages.get()) || (await storedRules.get()).some((rule) => rule.saveImages);
}
