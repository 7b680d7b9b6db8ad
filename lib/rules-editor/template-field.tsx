import type { VNode } from "preact";
import { useId } from "preact/hooks";
import { SAMPLE_CLIP } from "../notes/clip";
import { levelUnder } from "../notes/entry/insertion";
import { atLevel } from "../notes/entry/level";
import { type Format, formatOf } from "../notes/format";
import { isPreset, PRESET_NAMES, type PresetName, templateText } from "../notes/template/presets";
import { renderEntry } from "../notes/template/render-entry";
import { VARIABLE_NAMES } from "../notes/template/variable-names";
import type { Rule } from "../routing/rule";
import { Field } from "../ui/field";
import { type StringName, t } from "../ui/strings";

const NAMES: Record<PresetName, StringName> = {
  heading: "presetHeading",
  list: "presetList",
  file: "presetFile",
};

interface TemplateFieldProps {
  rule: Rule;
  problem: string | undefined;
  onChange: (changes: Partial<Rule>) => void;
}

function sample({ tags = [], todo = "", heading = "", template }: Rule, format: Format): string {
  const entry = renderEntry({ ...SAMPLE_CLIP, tags, todo }, format, template || "heading");
  return atLevel(entry, format, levelUnder("", format, heading));
}

/** A choice of preset or the user's own Liquid text, with a sample of the entry. */
export function TemplateField({ rule, problem, onChange }: TemplateFieldProps): VNode {
  const id = useId();
  const { template = "heading", file = "" } = rule;
  const format = formatOf(file.trim()) ?? "org";
  const choose = (choice: string): void => {
    if (!isPreset(choice)) return onChange({ template: templateText(template, format) });
    if (choice !== "file" || file.includes("{{") || rule.type === "current") {
      return onChange({ template: choice === "heading" ? undefined : choice });
    }
    const folder = file.trim().replace(/\.\w+$/, "") || "Clippings";
    onChange({ template: choice, file: `${folder}/{{ title }}.${format}`, heading: undefined });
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
          {PRESET_NAMES.map((name) => (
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
