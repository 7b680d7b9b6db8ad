import { describeDestination, type Rule } from "../../../../core/routing/rule";
import { placeInEmacs, type Situation } from "../../../../core/routing/situation";
import { t } from "../../../../platform/strings";

/** Where a rule sends a capture, in words, with its variables left as they are. */
export function describeTarget(rule: Rule, situation: Situation): string {
  const { file = "", heading = "", orgProtocol } = rule;
  if (orgProtocol) return `org-protocol: ${orgProtocol}`;
  if (rule.clipper) return t("clipperTarget", rule.clipper.name);
  if (rule.journal) return t("targetJournal");
  const place = describeDestination(placeInEmacs(rule, situation) ?? { file, heading });
  return rule.dateTree ? `${place} › ${t("targetDateTree")}` : place;
}
