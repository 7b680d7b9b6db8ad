import { siteOf } from "../notes/address";
import { Refusal } from "../refusal";
import { templateForOtherFile } from "./other-file";
import { winningRule } from "./route";
import type { Rule } from "./rule";
import { siteHost } from "./site";
import type { Target } from "./target";

/** The index of the first rule that takes every address; past the last rule if there is none. */
export function catchAllOf(rules: Rule[]): number {
  const index = rules.findIndex(
    ({ type, enabled, clipper }) => type === "default" && enabled !== false && !clipper,
  );
  return index < 0 ? rules.length : index;
}

/**
 * The rules with one for this address's site. It goes just before the rule that wins now, so that
 * narrower rules above it keep their pages.
 */
export function withRuleForSite(rules: Rule[], address: string, place: Target): Rule[] {
  const site = siteOf(address);
  if (!site) throw new Refusal("This page has no site to make a rule for.");
  const index = winningRule(rules, address);
  const winner = rules[index];
  if (winner?.type === "site" && !winner.clipper && siteHost(winner.match ?? "") === site) {
    const template = templateForOtherFile(winner.template, winner.file ?? "", place.file);
    const cleared = { journal: undefined, orgProtocol: undefined, dateTree: undefined };
    return rules.with(index, { ...winner, ...cleared, template, ...place });
  }
  return rules.toSpliced(winner ? index : rules.length, 0, { type: "site", match: site, ...place });
}
