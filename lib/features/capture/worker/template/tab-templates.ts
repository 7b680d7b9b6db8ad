import browser from "webextension-polyfill";
import { winningRule } from "../../../../core/routing/route";
import type { Rule } from "../../../../core/routing/rule";
import { pinnedDestination, storedRules } from "../../store/settings";
import { usableRules } from "./usable-rules";

export interface TabTemplates {
  /** The name of each template in the rules. */
  names: string[];
  /** The type of the rule that would write the tab's article by a template, if one would. */
  by?: Rule["type"];
}

/** A page that has a template is clipped whole at one press, as it is in Web Clipper. */
export async function templatesFor(tabId: number): Promise<TabTemplates> {
  const rules = await storedRules.get();
  const names = [...new Set(rules.flatMap(({ clipper }) => clipper?.name ?? []))];
  if (!names.length || (await pinnedDestination.get())) return { names };
  const { url = "" } = await browser.tabs.get(tabId);
  if (!/^(https?|file):/.test(url)) return { names };
  const rule = rules[winningRule(await usableRules(rules, { kind: "article", tabId }), url)];
  return { names, by: rule?.clipper && rule.type };
}
