import * as v from "valibot";
import { ClipperSchema } from "./clipper/template-schema";
import { PROTOCOLS, type Rule } from "./rule";
import { cleanTags, parseTags } from "./tags";
import type { Target } from "./target";
import { RULE_TYPE_NAMES } from "./types/list";

export const MAX_RULES = 10_000;

const text = v.optional(v.string("must be text in double quotes"));
const flag = v.optional(v.boolean("must be true or false"));

function oneOf<const Word extends string>(words: readonly Word[]): v.GenericSchema<string, Word> {
  const message = `must be one of ${words.join(", ")}`;
  return v.pipe(v.string(message), v.trim(), v.toLowerCase(), v.picklist(words, message));
}

export const RULE_FIELDS = {
  type: oneOf(RULE_TYPE_NAMES),
  match: text,
  file: text,
  heading: text,
  tags: v.optional(
    v.pipe(
      v.union([v.array(v.string()), v.string()], 'must be a list, such as ["sea", "whales"]'),
      v.transform((tags) => (Array.isArray(tags) ? cleanTags(tags) : parseTags(tags))),
    ),
  ),
  todo: v.optional(
    v.pipe(
      v.union([v.string(), v.boolean()], 'must be a keyword, such as "TODO"'),
      v.transform((todo) => (todo === true ? "TODO" : todo || "")),
    ),
  ),
  template: text,
  clipper: v.optional(ClipperSchema),
  newestFirst: flag,
  separate: flag,
  dateTree: flag,
  journal: flag,
  orgProtocol: v.optional(oneOf(PROTOCOLS)),
  linkKey: text,
  selectionKey: text,
  saveImages: flag,
  savePdf: flag,
  bibliography: text,
  enabled: flag,
};

export const TargetSchema: v.GenericSchema<Target> = v.object({
  file: v.string(),
  heading: v.string(),
  tags: v.optional(v.array(v.string())),
  ...v.entriesFromList(["template", "todo", "bibliography"], text),
  ...v.entriesFromList(
    ["journal", "dateTree", "newestFirst", "separate", "saveImages", "savePdf"],
    flag,
  ),
});

/** Fields of a later release, and the user's own remarks, pass through an import and an export. */
export const RuleSchema: v.GenericSchema<unknown, Rule> = v.looseObject(RULE_FIELDS, "is missing");
