import * as v from "valibot";
import { SAMPLE_CLIP } from "../../../core/notes/clip";
import { formatOf } from "../../../core/notes/format";
import { renderFile } from "../../../core/notes/template/render-destination";
import { Refusal } from "../../../core/refusal";
import { assertRules } from "../../../core/routing/check-rule";
import { fileBy } from "../../../core/routing/note-file";
import type { Rule } from "../../../core/routing/rule";
import { MAX_RULES, RuleSchema, TargetSchema } from "../../../core/routing/rule-schema";
import { withRuleForSite } from "../../../core/routing/site-rule";
import { announceChange } from "../../../platform/store/changes";
import type { Setting } from "../../../platform/store/setting";
import { t } from "../../../platform/strings";
import { fromPage } from "../../../platform/worker/handler";
import {
  alwaysShowsOrg,
  articlesPlace,
  inboxFile,
  journalFile,
  journalPath,
  savesImages,
  savesPdfs,
  storedRules,
} from "../store/settings";
import { appWithJournal } from "./app/journal";
import { showsOrgOptions } from "./org-options";

async function saveRules(rules: Rule[]): Promise<Rule[]> {
  assertRules(rules);
  await storedRules.set(rules);
  announceChange();
  return rules;
}

const File = v.object({ file: v.string() });

async function change<T>(setting: Setting<T>, value: T): Promise<void> {
  await setting.set(value);
  announceChange();
}

async function saveFile(setting: Setting<string>, file: string): Promise<void> {
  renderFile(file, SAMPLE_CLIP);
  await change(setting, file.trim());
}

/** The slash may be left out, as only a folder is asked for. */
async function saveArticles(folder: string): Promise<void> {
  if (formatOf(folder)) throw new Refusal(t("errorNoFolder"));
  const place = { ...(await articlesPlace.get()), file: folder && folder.replace(/[/\\]?$/, "/") };
  if (folder) fileBy(place, SAMPLE_CLIP);
  await change(articlesPlace, place);
}

export const ruleMessages = {
  rules: fromPage(v.object({}), async () => ({
    rules: await storedRules.get(),
    inbox: await inboxFile.get(),
    journal: await journalPath(),
    articles: (await articlesPlace.get())?.file ?? "",
    saveImages: await savesImages.get(),
    savePdfs: await savesPdfs.get(),
  })),
  saveRules: fromPage(
    v.object({ rules: v.pipe(v.array(RuleSchema), v.maxLength(MAX_RULES)) }),
    ({ rules }) => saveRules(rules),
  ),
  saveInbox: fromPage(File, ({ file }) => saveFile(inboxFile, file)),
  saveJournal: fromPage(File, ({ file }) =>
    file.trim() ? saveFile(journalFile, file) : change(journalFile, ""),
  ),
  saveArticles: fromPage(File, ({ file }) => saveArticles(file.trim())),
  /** What depends on the notes folder, and so takes longer than the rules. */
  folderOptions: fromPage(v.object({}), async () => ({
    showsOrg: await showsOrgOptions(),
    alwaysShowsOrg: await alwaysShowsOrg.get(),
    hasDailyNote: Boolean(await appWithJournal()),
  })),
  saveOrgOptions: fromPage(v.object({ on: v.boolean() }), ({ on }) => change(alwaysShowsOrg, on)),
  saveImagesSetting: fromPage(v.object({ on: v.boolean() }), ({ on }) => change(savesImages, on)),
  savePdfsSetting: fromPage(v.object({ on: v.boolean() }), ({ on }) => change(savesPdfs, on)),
  sendSiteHere: fromPage(v.object({ url: v.string(), to: TargetSchema }), async ({ url, to }) =>
    saveRules(withRuleForSite(await storedRules.get(), url, to)),
  ),
};
