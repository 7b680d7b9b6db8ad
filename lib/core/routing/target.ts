import { SAMPLE_CLIP } from "../notes/clip";
import { formatOf } from "../notes/format";
import { hasMarkup } from "../notes/template/has-markup";
import { isPreset, ownsFile } from "../notes/template/presets";
import { renderFile } from "../notes/template/render-destination";
import { assertPlace } from "./check-rule";
import { formatBy } from "./note-file";
import { templateForOtherFile } from "./other-file";
import { type Destination, isFolder, namesFile, type Rule } from "./rule";

/** Where a rule writes and how, whichever pages it takes. Its place may hold variables. */
export type Target = Destination &
  Pick<
    Rule,
    | "template"
    | "journal"
    | "dateTree"
    | "newestFirst"
    | "separate"
    | "tags"
    | "todo"
    | "saveImages"
    | "savePdf"
    | "bibliography"
  >;

const OTHER_PAGE = { ...SAMPLE_CLIP, id: "0", title: "Another", url: `${SAMPLE_CLIP.url}/2` };

/** Whether a file's name differs from one page of a site to the next. */
function namesEachPage(file: string): boolean {
  return renderFile(file, SAMPLE_CLIP) !== renderFile(file, OTHER_PAGE);
}

const withoutSpacing = (file = ""): string => file.trim().replace(/(?<=\{\{)\s+|\s+(?=\}\})/g, "");

/** A template for a note of its own goes on to another name of the kind, and to no shared file. */
function templateAt(file: string, from: Partial<Rule>, rules: Rule[]): string | undefined {
  const { template } = from;
  const shared = templateForOtherFile(template, from.file ?? "", file);
  if (!hasMarkup(file) && !isFolder(file)) return shared;
  const namesake = [
    from,
    ...rules.filter((rule) => rule.enabled !== false && namesFile(rule)),
  ].find((rule) => withoutSpacing(rule.file) === withoutSpacing(file));
  if (namesake) return namesake.template;
  if (isFolder(file))
    return template && ownsFile(template, formatBy(from, "md")) ? template : undefined;
  const format = formatOf(file) ?? "md";
  const fits = template && (isPreset(template) || formatOf(from.file ?? "") === format);
  return fits && ownsFile(template, format) && namesEachPage(file) ? template : shared;
}

/**
 * The rule that a typed place stands for. `from` is what would have written the capture, and
 * `rules` may have one with the same pattern. A mistake in the place is refused.
 */
export function ruleForTyped(typed: Destination, from: Partial<Rule>, rules: Rule[]): Rule {
  const rule = { type: "default", file: typed.file.trim(), heading: typed.heading } as const;
  assertPlace(rule);
  return { ...rule, template: templateAt(rule.file, from, rules) };
}

/** What another rule needs to write as this one does at `pattern`. Defaults are left out. */
export function targetOf(rule: Partial<Rule>, pattern: Destination): Target {
  const { journal, newestFirst, separate, tags, todo, saveImages, savePdf, bibliography } = rule;
  const template = rule.template || (journal && "journal");
  const usual = isFolder(pattern.file) ? "file" : "heading";
  return {
    ...pattern,
    ...(template && template !== usual && { template }),
    ...((rule.dateTree || journal) && { dateTree: true }),
    ...(newestFirst && { newestFirst }),
    ...(separate && { separate }),
    ...(tags?.length && { tags }),
    ...(todo !== undefined && { todo }),
    ...(saveImages !== undefined && { saveImages }),
    ...(savePdf !== undefined && { savePdf }),
    ...(bibliography && { bibliography }),
  };
}
