import type { Kind } from "../../../../core/notes/clip";
import { addsToNote, mentions } from "../../../../core/notes/clipper/template";
import { Refusal } from "../../../../core/refusal";
import type { Rule } from "../../../../core/routing/rule";
import { t } from "../../../../platform/strings";
import { fittingTriggers } from "./read-values";

/** What decides whether a template can write a capture. */
export interface Subject {
  kind: Kind;
  /** Left out if there is no web page to read. */
  tabId?: number;
  /** The template that the user has chosen; "" for none. */
  template?: string;
}

function suits({ type, clipper }: Rule, { kind, tabId, template }: Subject): boolean {
  if (!clipper) return true;
  if (tabId === undefined || template === "" || kind === "image") return false;
  // A template that lays out the highlights is for when they are all made.
  if (kind === "highlights") return !addsToNote(clipper) && !mentions(clipper, "highlights");
  return kind !== "link" || type !== "default";
}

const asksSchema = ({ type, match, enabled }: Rule): boolean =>
  type === "trigger" && enabled !== false && Boolean(match?.startsWith("schema:"));

/** The rules as an address alone can judge them: each keeps its place, but may be off or always on. */
export async function usableRules(stored: Rule[], subject: Subject): Promise<Rule[]> {
  const rules = stored.map((rule) => (suits(rule, subject) ? rule : { ...rule, enabled: false }));
  const triggers = rules.filter(asksSchema).map(({ match = "" }) => match);
  if (!triggers.length || subject.tabId === undefined) return rules;
  const fitting = await fittingTriggers(subject.tabId, triggers);
  return rules.map((rule) =>
    asksSchema(rule) && fitting.includes(rule.match ?? "") ? { ...rule, type: "default" } : rule,
  );
}

export function ruleWithTemplate(rules: Rule[], name: string): Rule {
  const rule = rules.find(({ clipper }) => clipper?.name === name);
  if (!rule) throw new Refusal(t("errorTemplateGone", name));
  return rule;
}
