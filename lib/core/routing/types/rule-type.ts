import type { StringName } from "../../../../locales/names";
import type { Rule } from "../rule";
import type { Situation } from "../situation";

/** Why a rule applies or does not. */
export type Verdict =
  | "applies"
  | "off"
  | "noBuffer"
  | "noHeading"
  | "noProject"
  | "notFound"
  | "otherSite"
  | "noPaper"
  | "byHand"
  | "needsPage";

/** All that sets one type of rule apart. */
export interface RuleTypeDefinition {
  judge: (rule: Rule, address: string, situation: Situation, isPaper: boolean) => Verdict;
  /** For a type that looks at the rule's `match`: its field in the editor, and its check. */
  match?: {
    label: StringName;
    example: string;
    isCode?: boolean;
    /** Throws a Refusal that says what to type instead. */
    check: (match: string) => void;
  };
}
