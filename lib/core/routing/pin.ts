import { assertPlace } from "./check-rule";
import { type Destination, literalPlace, type Rule } from "./rule";
import type { Target } from "./target";

/** The place that takes every capture. A pin of 1.0 has no rule, and its braces are only braces. */
export interface Pin extends Destination {
  rule?: Rule;
}

/** Tags and the like belong to the pages that a rule takes, so a pin leaves them behind. */
export function pinTo(target: Target): Pin {
  const { file, heading, template, journal, dateTree, newestFirst } = target;
  assertPlace({ file, heading });
  return {
    file,
    heading,
    rule: { type: "default", file, heading, template, journal, dateTree, newestFirst },
  };
}

export function ruleOfPin(pin: Pin): Rule {
  return pin.rule ?? { type: "default", ...literalPlace(pin) };
}
