import type { VNode } from "preact";
import { useId } from "preact/hooks";
import {
  type Behavior,
  type ClipperTemplate,
  isDaily,
  propertySource,
} from "../../../../../core/notes/clipper/template";
import type { PropertyType } from "../../../../../core/notes/vault/app";
import { type StringName, t } from "../../../../../platform/strings";
import { Field, Problem } from "../../../../../ui/field";
import { IconButton } from "../../../../../ui/icon";
import "./clipper.css";

const BEHAVIORS: Record<Behavior, StringName> = {
  create: "clipperCreate",
  overwrite: "clipperOverwrite",
  "append-specific": "clipperAppend",
  "prepend-specific": "clipperPrepend",
  "append-daily": "clipperAppendDaily",
  "prepend-daily": "clipperPrependDaily",
};

const TYPES: Record<PropertyType, StringName> = {
  text: "clipperTypeText",
  multitext: "clipperTypeMultitext",
  number: "clipperTypeNumber",
  checkbox: "clipperTypeCheckbox",
  date: "clipperTypeDate",
  datetime: "clipperTypeDatetime",
};

interface ChoiceProps<Value extends string> {
  label: string;
  names: Record<Value, StringName>;
  value: Value;
  onChange: (value: Value) => void;
}

function Choice<Value extends string>(props: ChoiceProps<Value>): VNode {
  const { label, names, value, onChange } = props;
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select
        id={id}
        value={value}
        onChange={(event) => onChange(event.currentTarget.value as Value)}
      >
        {Object.entries<StringName>(names).map(([each, name]) => (
          <option key={each} value={each}>
            {t(name)}
          </option>
        ))}
      </select>
    </div>
  );
}

type Property = ClipperTemplate["properties"][0];

interface PropertiesProps {
  properties: Property[];
  onChange: (properties: Property[]) => void;
}

function Properties({ properties, onChange }: PropertiesProps): VNode {
  const rows = properties.map((property, index) => {
    const change = (changes: Partial<Property>): void =>
      onChange(properties.with(index, { ...property, ...changes }));
    return (
      <div key={index} class="clipper-property">
        <Field
          label={t("clipperPropertyName")}
          value={property.name}
          onInput={(name) => change({ name })}
        />
        <Field
          mono
          label={t("clipperPropertyValue")}
          value={propertySource(property.value).replaceAll("\n", "\\n")}
          onInput={(value) => change({ value: value.replaceAll('"', '\\"') })}
        />
        <Choice
          label={t("clipperPropertyType")}
          names={TYPES}
          value={property.type}
          onChange={(type) => change({ type })}
        />
        <IconButton
          icon="trash"
          label={t("clipperDeleteProperty", property.name)}
          onClick={() => onChange(properties.toSpliced(index, 1))}
        />
      </div>
    );
  });
  const add = (): void => onChange([...properties, { name: "", value: "", type: "text" }]);
  return (
    <div class="clipper-properties">
      {rows}
      <button type="button" class="quiet" onClick={add}>
        {t("clipperAddProperty")}
      </button>
    </div>
  );
}

/** A template's name, and where it writes. */
export function TemplateSummary({ template }: { template: ClipperTemplate }): VNode {
  const { name, path, noteNameFormat } = template;
  const file = [path.replace(/\/$/, ""), noteNameFormat || "{{title}}"].filter(Boolean).join("/");
  const place = isDaily(template) ? t("clipperDailyNote") : file;
  return (
    <div class="field clipper-summary">
      <span class="label">{t("clipperChoice")}</span>
      <p class="clip" title={place}>
        <strong>{name}</strong> <span class="muted">→ {place}</span>
      </p>
    </div>
  );
}

interface TemplateEditorProps {
  template: ClipperTemplate;
  problem: string | undefined;
  onChange: (template: ClipperTemplate) => void;
}

/** The fields of an imported template, under the names that they have in Web Clipper. */
export function TemplateEditor({ template, problem, onChange }: TemplateEditorProps): VNode {
  const change = (changes: Partial<ClipperTemplate>): void => onChange({ ...template, ...changes });
  const text = (
    field: "noteNameFormat" | "path" | "noteContentFormat",
    label: StringName,
    rows?: number,
  ): VNode => (
    <Field
      mono
      rows={rows}
      label={t(label)}
      value={template[field]}
      onInput={(value) => change({ [field]: value })}
    />
  );
  return (
    <div class="stack clipper-editor">
      <div class="clipper-place">
        <Choice
          label={t("clipperBehavior")}
          names={BEHAVIORS}
          value={template.behavior}
          onChange={(behavior) => change({ behavior })}
        />
        {!isDaily(template) && text("noteNameFormat", "clipperNoteName")}
        {!isDaily(template) && text("path", "clipperPath")}
      </div>
      <Properties
        properties={template.properties}
        onChange={(properties) => change({ properties })}
      />
      {text("noteContentFormat", "clipperContent", 8)}
      <Problem text={problem} />
      <p class="muted small">{t("clipperShared")}</p>
    </div>
  );
}
