/** Reads what Obsidian Web Clipper exports: one template, a list of them, or all its settings. */
import * as v from "valibot";
import { decodeUnicode } from "../../encoding/unicode";
import { checkTemplate, type Gaps } from "../../notes/clipper/check";
import { type ClipperTemplate, PROPERTY_TYPES } from "../../notes/clipper/template";
import { memberOf } from "../../notes/page-values";
import { Refusal } from "../../refusal";
import { readJson } from "../read-json";
import { trigger } from "../types/trigger";
import { ClipperSchema } from "./template-schema";

export const MAX_TEMPLATES_BYTES = 20_000_000;
const MAX_TEMPLATES = 1000;

export interface ReadTemplate extends Gaps {
  template: ClipperTemplate;
  triggers: string[];
  /** Triggers that Web Clipper would pass over too, each with the cause. */
  faultyTriggers: string[];
  /** It is the first of a whole export, which Web Clipper uses where no trigger fits. */
  isDefault: boolean;
}

export interface ReadTemplates {
  templates: ReadTemplate[];
  /** For each template that is broken, its name, the place and the cause. */
  problems: string[];
}

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

function triggersOf(json: unknown): Pick<ReadTemplate, "triggers" | "faultyTriggers"> {
  const all = [memberOf(json, "triggers")].flat().filter((each) => typeof each === "string");
  const triggers: string[] = [];
  const faultyTriggers: string[] = [];
  for (const each of new Set(all.map((text) => text.trim()).filter(Boolean))) {
    try {
      trigger.match?.check(each);
      triggers.push(each);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      faultyTriggers.push(error.message);
    }
  }
  return { triggers, faultyTriggers };
}

/** In a whole export, the type of a property stands among the settings. */
function withTypes(template: ClipperTemplate, settings: unknown): ClipperTemplate {
  const known = new Map(
    listOf(memberOf(settings, "property_types")).map((each) => [
      memberOf(each, "name"),
      PROPERTY_TYPES.find((type) => type === memberOf(each, "type")),
    ]),
  );
  const properties = template.properties.map((it) => ({
    ...it,
    type: known.get(it.name) ?? it.type,
  }));
  return { ...template, properties };
}

function readOne(json: unknown, settings: unknown, isDefault: boolean): ReadTemplate {
  const result = v.safeParse(ClipperSchema, json);
  if (!result.success) {
    const [issue] = result.issues;
    const path = v.getDotPath(issue);
    throw new Refusal(path ? `"${path}" ${issue.message}.` : "It is not an object in braces.");
  }
  const template = withTypes(result.output, settings);
  return { template, ...checkTemplate(template), ...triggersOf(json), isDefault };
}

/** Several templates may be pasted one after the other. Their lines keep their numbers. */
function readAll(text: string): unknown {
  try {
    return readJson(text);
  } catch (error) {
    const listed = text.replace(/^\}[ \t]*(?=\s*^\{)|\}(?=\s*\{\s*"schemaVersion")/gm, "},");
    if (listed === text) throw error;
    return readJson(`[${listed}\n]`);
  }
}

function isTemplates(json: unknown): boolean {
  const signs = ["noteContentFormat", "behavior", "schemaVersion", "template_list"];
  return [json].flat().some((each) => signs.some((key) => memberOf(each, key) !== undefined));
}

/** A broken template is named, and the others are still read. Anything else is refused. */
export function readTemplates(source: Uint8Array | string): ReadTemplates {
  if (source.length > MAX_TEMPLATES_BYTES)
    throw new Refusal("A file of templates has at most 20 MB.");
  const json = readAll(
    typeof source === "string" ? source.replace(/^\ufeff/, "") : decodeUnicode(source),
  );
  if (!isTemplates(json)) {
    throw new Refusal(
      'This is not a template of Obsidian Web Clipper: it has no "behavior" and no "noteContentFormat".',
    );
  }
  const ids = memberOf(json, "template_list");
  const each = ids
    ? listOf(ids).map((id) => memberOf(json, `template_${String(id)}`))
    : [json].flat();
  if (each.length > MAX_TEMPLATES)
    throw new Refusal(`A file has at most ${MAX_TEMPLATES} templates.`);
  if (!each.length) throw new Refusal("These settings hold no template.");
  const read: ReadTemplates = { templates: [], problems: [] };
  each.forEach((one, index) => {
    try {
      read.templates.push(readOne(one, json, Boolean(ids) && index === 0));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const name = memberOf(one, "name");
      const label = typeof name === "string" && name ? `"${name.slice(0, 100)}"` : index + 1;
      read.problems.push(`Template ${label}: ${error.message}`);
    }
  });
  return read;
}
