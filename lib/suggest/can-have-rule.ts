import { checkRule } from "../routing/check-rule";
import { literal } from "../routing/site-rule";
import type { Suggestion } from "./suggestion";

/** Not every host is a site, and not every file is one that a rule may name. */
export function canHaveRule({ site, to }: Suggestion): boolean {
  const place = { file: literal(to.file), heading: literal(to.heading) };
  return !Object.keys(checkRule({ type: "site", match: site, ...place })).length;
}
