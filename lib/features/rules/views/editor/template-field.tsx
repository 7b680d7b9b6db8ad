import type { VNode } from "preact";
import { useId } from "preact/hooks";
import { SAMPLE_CLIP } from "../../../../core/notes/clip";
import { levelUnder } from "../../../../core/notes/entry/insertion";
import { atLevel } from "../../../../core/notes/entry/level";
import type { Format } from "../../../../core/notes/format";
import {
  isPreset,
  ownsFile,
  PRESET_NAMES,
  type PresetName,
  templateText,
} from "../../../../core/notes/template/presets";
import { renderEntry } from "../../../../core/notes/template/render-entry";
import { VARIABLE_NAMES } from "../../../../core/notes/template/variable-names";
import { formatBy } from "../../../../core/routing/note-file";
import {
  asksEmacs,
  isFolder,
  namesFile,
  type Rule,
  templateOf,
  todoOf,
} from "../../../../core/routing/rule";
import { type StringName, t } from "../../../../platform/strings";
import { Field } from "../../../../ui/field";

const NAMES: Record<PresetName, StringName> = {
  heading: "presetHeading",
  list: "presetList",
  file: "presetFile",
  journal: "presetJournal",
  orca: "presetOrca",
  roam: "presetRoam",
  denote: "presetDenote",
  paper: "presetPaper",
};

const FOR_ORG: PresetName[] = ["orca", "roam", "denote"];

interface TemplateFieldProps {
  rule: Rule;
  problem: string | undefined;
  showsOrg: boolean;
  onChange: (changes: Partial<Rule>) => void;
}

function sample(rule: Rule, format: Format): string {
  const { tags = [], heading = "" } = rule;
  const entry = renderEntry({ ...SAMPLE_CLIP, tags, todo: todoOf(rule) }, format, templateOf(rule));
  return atLevel(entry, format, levelUnder("", format, heading));
}

/** A choice of preset or the user's own Liquid text, with a sample of the entry. */
export function TemplateField({ rule, problem, showsOrg, onChange }: TemplateFieldProps): VNode {
  const id = useId();
  const { file = "" } = rule;
  const template = rule.template ?? templateOf(rule);
  const format = formatBy(rule, asksEmacs(rule) ? "org" : "md");
  const choose = (choice: string): void => {
    if (!isPreset(choice)) return onChange({ template: templateText(template, format) });
    if (!ownsFile(choice, format) || isFolder(file) || file.includes("{{") || !namesFile(rule)) {
      const usual = templateOf({ ...rule, template: undefined });
      return onChange({ template: choice === usual ? undefined : choice });
    }
    const folder = file.trim().replace(/\.\w+$/, "") || "Clippings";
    // A folder's notes would get the inbox's format.
    const name = format === "org" && !FOR_ORG.includes(choice) ? "{{ title }}.org" : "";
    onChange({ template: choice, file: `${folder}/${name}`, heading: undefined });
  };
  return (
    <>
      <div class="field">
        <label for={id}>{t("template")}</label>
        <select
          id={id}
          value={isPreset(template) ? template : "own"}
          onChange={(event) => choose(event.currentTarget.value)}
        >
          {PRESET_NAMES.filter(
            (name) => showsOrg || name === template || !FOR_ORG.includes(name),
          ).map((name) => (
            <option key={name} value={name}>
              {t(NAMES[name])}
            </option>
          ))}
          <option value="own">{t("presetOwn")}</option>
        </select>
      </div>
      {!isPreset(template) && (
        <div class="field wide">
          <Field
            label={t("templateText")}
            rows={8}
            mono
            value={template}
            problem={problem}
            onInput={(text) => onChange({ template: text })}
          />
          <p class="muted small">{t("variables", VARIABLE_NAMES.join(", "))}</p>
        </div>
      )}
      {!problem && (
        <div class="field wide">
          <span class="label">{t("sampleEntry")}</span>
          <pre>{sample(rule, format)}</pre>
        </div>
      )}
    </>
  );
}
