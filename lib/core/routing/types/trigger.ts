import { cleanAddress } from "../../notes/address";
import { Budget } from "../../notes/clipper/budget";
import { compileRegex } from "../../notes/clipper/regex/compile";
import { isFound } from "../../notes/clipper/regex/match";
import { isSchemaTrigger } from "../../notes/page-values";
import { Refusal } from "../../refusal";
import type { RuleTypeDefinition } from "./rule-type";

/** A few milliseconds. An expression that needs more for an address does not apply to it. */
const STEPS = 1_000_000;

/** In Web Clipper's order of precedence. A rule with no trigger is only ever chosen by hand. */
export const TRIGGER_KINDS = ["prefix", "regex", "schema", "none"] as const;

export function triggerKind(trigger: string): (typeof TRIGGER_KINDS)[number] {
  if (!trigger) return "none";
  if (trigger.startsWith("schema:")) return "schema";
  return /^\/.+\/$/s.test(trigger) ? "regex" : "prefix";
}

function fits(trigger: string, address: string): boolean {
  if (triggerKind(trigger) === "prefix") return address.startsWith(trigger);
  try {
    return isFound(compileRegex(trigger.slice(1, -1)), address, new Budget(STEPS));
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

/** A trigger of Obsidian Web Clipper's. One on the page's schema is judged where the page is read. */
export const trigger: RuleTypeDefinition = {
  judge({ match = "" }, address) {
    const kind = triggerKind(match);
    if (kind === "none") return "byHand";
    if (kind === "schema") return "needsPage";
    const forms = new Set([address, cleanAddress(address)]);
    return [...forms].some((form) => fits(match, form)) ? "applies" : "notFound";
  },
  match: {
    label: "ruleTrigger",
    example: "https://example.org/recipes/",
    isCode: true,
    check(match) {
      const kind = triggerKind(match);
      if (kind === "schema" && !isSchemaTrigger(match)) {
        throw new Refusal("Name a type after the colon, as in schema:@Recipe.");
      }
      try {
        if (kind === "regex") compileRegex(match.slice(1, -1));
      } catch (error) {
        throw error instanceof Refusal ? new Refusal(`T${error.message.slice(1)}.`) : error;
      }
    },
  },
};
