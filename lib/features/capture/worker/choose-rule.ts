import type { Clip } from "../../../core/notes/clip";
import { renderHeading } from "../../../core/notes/template/render-destination";
import { CAPTURE_PATIENCE_MS, POPUP_PATIENCE_MS } from "../../../core/protocol/emacs";
import { winningRule } from "../../../core/routing/route";
import { asksEmacs, type Destination, type Rule } from "../../../core/routing/rule";
import { placeInEmacs, type Situation } from "../../../core/routing/situation";
import { askSituation } from "./ask-situation";

export interface Choice {
  /** -1 when no rule applies. */
  index: number;
  /** Where the rule leads, if Emacs has said. */
  place?: Destination;
  situation?: Situation;
}

function withHeadingFilled(rule: Rule, clip: Clip): Rule {
  try {
    return asksEmacs(rule) ? { ...rule, heading: renderHeading(rule.heading ?? "", clip) } : rule;
  } catch {
    return { ...rule, enabled: false };
  }
}

/** The first rule that applies. Emacs is asked only for rules above the one that wins without it. */
export async function chooseRule(
  rules: Rule[],
  address: string,
  clip: Clip,
  popup: string | undefined,
): Promise<Choice> {
  const otherwise = winningRule(rules, address, undefined, Boolean(clip.paper?.type));
  const above = otherwise < 0 ? rules : rules.slice(0, otherwise);
  if (!above.some(asksEmacs)) return { index: otherwise };
  const filled = above.map((rule) => withHeadingFilled(rule, clip));
  const patience = popup ? POPUP_PATIENCE_MS : CAPTURE_PATIENCE_MS;
  const situation = await askSituation(filled, patience, popup);
  const index = winningRule(filled, address, situation);
  const rule = filled[index];
  return rule ? { index, place: placeInEmacs(rule, situation) } : { index: otherwise, situation };
}
