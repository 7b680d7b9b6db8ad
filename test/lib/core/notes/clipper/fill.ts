import { SAMPLE_CLIP } from "../../../../../lib/core/notes/clip";
import { checkTemplate } from "../../../../../lib/core/notes/clipper/check";
import { fillTemplate } from "../../../../../lib/core/notes/clipper/fill";
import { writeNote } from "../../../../../lib/core/notes/clipper/write-note";
import { schemaValue } from "../../../../../lib/core/notes/page-values";

export const MARKER = `<!-- baleen:${SAMPLE_CLIP.id} -->\n`;

export const templateWith = (fields: object) => ({
  name: "Test",
  behavior: "create",
  noteNameFormat: "{{title}}",
  path: "Clippings",
  noteContentFormat: "",
  properties: [],
  ...fields,
});

/** Runs a template on a page that has these values. `things` is its JSON-LD. */
export function fill(fields: object, { things = [], types = {}, ...values }: object = {}) {
  const template = templateWith(fields);
  checkTemplate(template);
  const known = {
    ...{ url: SAMPLE_CLIP.url, title: SAMPLE_CLIP.title, author: "", site: "Example" },
    ...{ content: SAMPLE_CLIP.body, selection: "", highlights: [], capturedAt: Date.now() },
    ...values,
  };
  const value = (name: string) =>
    name.startsWith("schema:") ? schemaValue(things, name.slice(7)) : undefined;
  return fillTemplate({ template, known, types }, { value, html: undefined });
}

export function note(fields: object, values: object = {}, guard = {}, clip = {}) {
  const whole = { ...SAMPLE_CLIP, tags: [], body: values.content ?? SAMPLE_CLIP.body, ...clip };
  return writeNote(fill(fields, values).written, whole, guard);
}

/** The text that a template's content gives. */
export const render = (source: string, values?: object, guard?: object) =>
  note({ noteContentFormat: source }, values, guard).replace(MARKER, "").replace(/\n$/, "");
