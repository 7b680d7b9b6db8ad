import type { VNode } from "preact";
import { useId } from "preact/hooks";
import { t } from "../../../../platform/strings";

interface TemplateChoiceProps {
  names: string[];
  /** "" for none. */
  value: string;
  onChange: (name: string) => void;
}

/** Shown once the rules have templates from Web Clipper. */
export function TemplateChoice({ names, value, onChange }: TemplateChoiceProps): VNode {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{t("clipperChoice")}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        <option value="">{t("clipperNone")}</option>
        {names.map((name) => (
          <option key={name} value={name}>
            {name}
          </option>
        ))}
      </select>
    </div>
  );
}
