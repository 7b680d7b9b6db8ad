import type { ClipperTemplate } from "../../notes/clipper/template";
import type { Rule } from "../rule";
import { catchAllOf } from "../site-rule";
import { TRIGGER_KINDS, triggerKind } from "../types/trigger";
import type { ReadTemplate } from "./read-templates";

/** Each template of the rules, once. Rules that share a template have it under one name. */
function templatesIn(rules: Rule[]): ClipperTemplate[] {
  const all = rules.flatMap(({ clipper }) => clipper ?? []);
  return all.filter(({ name }, at) => all.findIndex((other) => other.name === name) === at);
}

/** Web Clipper tries the longest prefix, then expressions, then schemas, each in the list's order. */
function comesBefore(one: string, other: string): boolean {
  const [a = 0, b = 0] = [one, other].map((it) => TRIGGER_KINDS.indexOf(triggerKind(it)));
  return a === b ? triggerKind(one) === "prefix" && one.length > other.length : a < b;
}

/** The user's own rules keep their pages, as a trigger goes below them, but above "Always". */
function withTrigger(rules: Rule[], match: string, clipper: ClipperTemplate): Rule[] {
  const place = rules.findIndex(
    (rule) =>
      (rule.type === "trigger" && comesBefore(match, rule.match ?? "")) ||
      (rule.type === "default" && rule.clipper),
  );
  const at = Math.min(place < 0 ? rules.length : place, catchAllOf(rules));
  return rules.toSpliced(at, 0, { type: "trigger", match, clipper });
}

/** A type belongs to a property's name, and the one that is known already wins. */
function withKnownTypes(template: ClipperTemplate, known: ClipperTemplate[]): ClipperTemplate {
  const all = known.flatMap(({ properties }) => properties);
  const properties = template.properties.map((each) => ({
    ...each,
    type: all.find(({ name }) => name === each.name)?.type ?? each.type,
  }));
  return { ...template, properties };
}

const textOf = (template: ClipperTemplate): string =>
  JSON.stringify([
    template.behavior,
    template.noteNameFormat,
    template.path,
    template.noteContentFormat,
    template.properties,
  ]);

/** The name for a template: that of its twin if it is there already, else one that is free. */
function nameFor(template: ClipperTemplate, known: ClipperTemplate[]): string {
  for (let number = 1; ; number++) {
    const name = number === 1 ? template.name : `${template.name} ${number}`;
    const namesake = known.find((other) => other.name === name);
    if (!namesake || textOf(namesake) === textOf(template)) return name;
  }
}

export interface Added {
  rules: Rule[];
  /** For each template, the name that it has now, and whether the rules had all of it already. */
  outcomes: { name: string; wasThere: boolean }[];
}

/** The rules with one more for each trigger of the templates. None of the user's is changed. */
export function addTemplates(before: Rule[], read: ReadTemplate[]): Added {
  let rules = before;
  const known = templatesIn(before);
  const outcomes = read.map(({ template, triggers, isDefault }) => {
    const typed = withKnownTypes(template, known);
    const clipper = { ...typed, name: nameFor(typed, known) };
    const own = rules.filter((rule) => rule.clipper?.name === clipper.name);
    const { length } = rules;
    known.push(clipper);
    for (const match of triggers) {
      if (!own.some((rule) => rule.match === match)) rules = withTrigger(rules, match, clipper);
    }
    if (isDefault && !rules.some((rule) => rule.type === "default" && rule.enabled !== false)) {
      rules = [...rules, { type: "default", clipper }];
    }
    if (!own.length && rules.length === length) rules = withTrigger(rules, "", clipper);
    return { name: clipper.name, wasThere: rules.length === length };
  });
  return { rules, outcomes };
}
