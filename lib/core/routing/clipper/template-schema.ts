import * as v from "valibot";
import { BEHAVIORS, type ClipperTemplate, PROPERTY_TYPES } from "../../notes/clipper/template";

const MAX_PROPERTIES = 500;

const text = v.string("must be text in double quotes");
const oneOf = <const Word extends string>(words: readonly Word[]): v.GenericSchema<Word> =>
  v.picklist(words, `must be one of ${words.join(", ")}`);

const PropertySchema = v.object(
  {
    name: text,
    value: v.nullish(
      v.pipe(
        v.union([v.string(), v.number(), v.boolean()], "must be text in double quotes"),
        v.transform(String),
      ),
      "",
    ),
    // Web Clipper writes a property of any other type as text.
    type: v.fallback(oneOf(PROPERTY_TYPES), "text"),
  },
  "is missing",
);

export const ClipperSchema: v.GenericSchema<unknown, ClipperTemplate> = v.object(
  {
    name: v.pipe(text, v.trim(), v.nonEmpty("is empty")),
    behavior: oneOf(BEHAVIORS),
    noteNameFormat: v.nullish(text, ""),
    path: v.nullish(text, ""),
    noteContentFormat: text,
    properties: v.pipe(
      v.array(PropertySchema, "must be a list in square brackets"),
      v.maxLength(MAX_PROPERTIES, `has over ${MAX_PROPERTIES} items`),
    ),
  },
  "is missing",
);
