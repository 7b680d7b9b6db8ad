import type { Rule } from "./rule";
import { NO_EMACS } from "./situation";
import { RULE_TYPES } from "./types/list";
import type { Verdict } from "./types/rule-type";

/** A verdict for each rule in order, up to the first that applies. */
export function judgeRules(
  rules: Rule[],
  address: string,
  situation = NO_EMACS,
  isPaper = false,
): Verdict[] {
  const verdicts: Verdict[] = [];
  for (const rule of rules) {
    const verdict =
      rule.enabled === false
        ? "off"
        : RULE_TYPES[rule.type].judge(rule, address, situation, isPaper);
    verdicts.push(verdict);
    if (verdict === "applies") break;
  }
  return verdicts;
}

/** The index of the first rule that applies, or -1. */
export function winningRule(
  rules: Rule[],
  address: string,
  situation = NO_EMACS,
  isPaper = false,
): number {
  return judgeRules(rules, address, situation, isPaper).indexOf("applies");
}
