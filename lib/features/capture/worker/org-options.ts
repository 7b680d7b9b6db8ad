import { formatOf } from "../../../core/notes/format";
import { POPUP_PATIENCE_MS } from "../../../core/protocol/emacs";
import { asksEmacs } from "../../../core/routing/rule";
import { ask } from "../../../platform/hosts/ask";
import { recentConnection } from "../../../platform/hosts/connection";
import { alwaysShowsOrg, inboxFile, storedRules } from "../store/settings";

async function isInUse(): Promise<boolean> {
  const rules = await storedRules.get();
  const files = [await inboxFile.get(), ...rules.map(({ file = "" }) => file.trim())];
  return (
    files.some((file) => formatOf(file) === "org") ||
    rules.some((rule) => asksEmacs(rule) || rule.orgProtocol)
  );
}

async function isInNotesOrEmacs(): Promise<boolean> {
  if ((await recentConnection()).state !== "connected") return false;
  const query = { headings: [], parents: [], patience: POPUP_PATIENCE_MS };
  const [survey, situation] = await Promise.all([
    ask("surveyFolder", {}).catch(() => undefined),
    ask("situation", query).catch(() => undefined),
  ]);
  return Boolean(survey?.org) || (situation !== undefined && situation.state !== "away");
}

/** Options for Org and Emacs are shown to those who have either, or who ask for them. */
export async function showsOrgOptions(): Promise<boolean> {
  return (await alwaysShowsOrg.get()) || (await isInUse()) || isInNotesOrEmacs();
}
