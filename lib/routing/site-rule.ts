import { siteOf } from "../notes/address";
import { Refusal } from "../notes/refusal";
import { templateForOtherFile } from "./other-file";
import { winningRule } from "./route";
import type { Destination, Rule } from "./rule";
import { siteHost } from "./site";

/** Braces in a name that the user chose must not start a variable. */
const literal = (text: string): string => text.replace(/\{(?=[{%])/g, '{{ "{" }}');

/**
 * The rules with one that sends this address's site to `to`. It goes just before the rule that
 * wins now, so that narrower rules above it keep their pages.
 */
export function withSiteRule(rules: Rule[], address: string, to: Destination): Rule[] {
  const site = siteOf(address);
  if (!site) throw new Refusal("This page has no site to make a rule for.");
  const place = { file: literal(to.file), heading: literal(to.heading) };
  const index = winningRule(rules, address);
  const winner = rules[index];
  if (winner?.type === "site" && siteHost(winner.match ?? "") === site) {
    const template = templateForOtherFile(winner.template, winner.file ?? "", to.file);
    return rules.with(index, { ...winner, ...place, template });
  }
  return rules.toSpliced(winner ? index : rules.length, 0, { type: "site", match: site, ...place });
}
