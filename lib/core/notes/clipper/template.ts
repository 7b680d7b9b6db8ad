/** A template of Obsidian Web Clipper, as a rule keeps it. The fields have the names of its files. */
import type { PropertyType } from "../vault/app";

export const BEHAVIORS = [
  "create",
  "overwrite",
  "append-specific",
  "prepend-specific",
  "append-daily",
  "prepend-daily",
] as const;
export type Behavior = (typeof BEHAVIORS)[number];

export const PROPERTY_TYPES: PropertyType[] = [
  "text",
  "multitext",
  "number",
  "checkbox",
  "date",
  "datetime",
];

export interface ClipperTemplate {
  name: string;
  behavior: Behavior;
  noteNameFormat: string;
  path: string;
  noteContentFormat: string;
  /** Each value has one more level of escapes than the other fields; see `propertySource`. */
  properties: { name: string; value: string; type: PropertyType }[];
}

export const isDaily = ({ behavior }: Pick<ClipperTemplate, "behavior">): boolean =>
  behavior.endsWith("-daily");

/** Whether it adds to a note, and so makes none of its own. */
export const addsToNote = ({ behavior }: Pick<ClipperTemplate, "behavior">): boolean =>
  behavior.includes("-");

export const propertySource = (value: string): string =>
  value.replaceAll('\\"', '"').replaceAll("\\n", "\n");

/** A part of a template that is written in its language. */
export interface Field {
  /** What a message calls it. */
  label: string;
  source: string;
}

export function fieldsOf(
  template: ClipperTemplate,
): Record<"name" | "path" | "content", Field> & { properties: Field[] } {
  const field = (label: string, text: string): Field => ({
    label,
    source: text.replace(/\r\n?/g, "\n"),
  });
  const ifNamed = (text: string): string => (isDaily(template) ? "" : text);
  return {
    name: field("Note name", ifNamed(template.noteNameFormat)),
    path: field("Note location", ifNamed(template.path)),
    properties: template.properties.map(({ name, value }) =>
      field(`Property "${name}"`, propertySource(value)),
    ),
    content: field("Note content", template.noteContentFormat),
  };
}

/** Whether a template may use a variable, which says if that is worth fetching. */
export function mentions(template: ClipperTemplate, variable: string): boolean {
  const word = new RegExp(String.raw`\{[{%][^}]{0,2000}?(?<![\w?:.#-])${variable}\b`);
  return Object.values(fieldsOf(template))
    .flat()
    .some(({ source }) => word.test(source));
}
