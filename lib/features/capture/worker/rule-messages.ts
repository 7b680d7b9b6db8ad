import * as v from "valibot";
import { SAMPLE_CLIP } from "../../../core/notes/clip";
import { renderFile } from "../../../core/notes/template/render-destination";
import { assertRules } from "../../../core/routing/check-rule";
import type { Rule } from "../../../core/routing/rule";
import { MAX_RULES, RuleSchema, TargetSchema } from "../../../core/routing/rule-schema";
import { withRuleForSite } from "../../../core/routing/site-rule";
import { announceChange } from "../../../platform/store/changes";
import type { Setting } from "../../../platform/store/setting";
import { fromPage } from "../../../platform/worker/handler";
import {
  inboxFile,
  journalFile,
  journalPath,
  savesImages,
  savesPdfs,
  storedRules,
} from "../store/settings";

async function saveRules(rules: Rule[]): Promise<Rule[]> {
  assertRules(rules);
  await storedRules.set(rules);
  announceChange();
  return rules;
}

const File = v.object({ file: v.string() });

async function saveFile(setting: Setting<string>, file: string): Promise<void> {
  renderFile(file, SAMPLE_CLIP);
  await setting.set(file.trim());
  announceChange();
}

export const ruleMessages = {
  rules: fromPage(v.object({}), async () => ({
    rules: await storedRules.get(),
    inbox: await inboxFile.get(),
    journal: await journalPath(),
    saveImages: await savesImages.get(),
    savePdfs: await savesPdfs.get(),
  })),
  saveRules: fromPage(
    v.object({ rules: v.pipe(v.array(RuleSchema), v.maxLength(MAX_RULES)) }),
    ({ rules }) => saveRules(rules),
  ),
  saveInbox: fromPage(File, ({ file }) => saveFile(inboxFile, file)),
  saveJournal: fromPage(File, ({ file }) => saveFile(journalFile, file)),
  saveImagesSetting: fromPage(v.object({ on: v.boolean() }), async ({ on }) => {
    await savesImages.set(on);
    announceChange();
  }),
  savePdfsSetting: fromPage(v.object({ on: v.boolean() }), async ({ on }) => {
    await savesPdfs.set(on);
    announceChange();
  }),
  sendSiteHere: fromPage(v.object({ url: v.string(), to: TargetSchema }), async ({ url, to }) =>
    saveRules(withRuleForSite(await storedRules.get(), url, to)),
  ),
};
