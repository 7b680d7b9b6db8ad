import type { VNode } from "preact";
import { useId } from "preact/hooks";
import { type StringName, t } from "../../../../platform/strings";

interface OverrideFieldProps {
  words: [label: StringName, on: StringName, off: StringName];
  /** Nothing follows the setting. */
  value: boolean | undefined;
  onChange: (value: boolean | undefined) => void;
}

/** A rule's own say on what a setting decides for the others. */
export function OverrideField({ words, value, onChange }: OverrideFieldProps): VNode {
  const [label, on, off] = words;
  const id = useId();
  const choose = (choice: string): void => onChange(choice ? choice === "true" : undefined);
  return (
    <div class="field">
      <label for={id}>{t(label)}</label>
      <select
        id={id}
        value={String(value ?? "")}
        onChange={(event) => choose(event.currentTarget.value)}
      >
        <option value="">{t("imagesAsSet")}</option>
        <option value="true">{t(on)}</option>
        <option value="false">{t(off)}</option>
      </select>
    </div>
  );
}
