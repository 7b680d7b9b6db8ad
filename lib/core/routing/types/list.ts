import { always } from "./always";
import { current, project } from "./emacs";
import { paper } from "./paper";
import { site } from "./site";
import { trigger } from "./trigger";
import { url } from "./url";

/** By the names that rules files use, in the editor's order. */
export const RULE_TYPES = {
  site,
  url,
  paper,
  trigger,
  default: always,
  current,
  project,
};

export type RuleType = keyof typeof RULE_TYPES;
export const RULE_TYPE_NAMES = Object.keys(RULE_TYPES) as RuleType[];
