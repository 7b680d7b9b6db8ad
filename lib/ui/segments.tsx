import type { VNode } from "preact";
import { useId } from "preact/hooks";

interface SegmentsProps<Value extends string> {
  label: string;
  value: Value | undefined;
  options: { value: Value; label: string; disabled?: boolean }[];
  onChange: (value: Value) => void;
}

/** Radio buttons, drawn side by side. */
export function Segments<Value extends string>(props: SegmentsProps<Value>): VNode {
  const name = useId();
  return (
    <fieldset class="segments">
      <legend class="unseen">{props.label}</legend>
      {props.options.map(({ value, label, disabled }) => (
        <label key={value}>
          <input
            type="radio"
            name={name}
            value={value}
            disabled={disabled}
            checked={value === props.value}
            onChange={() => props.onChange(value)}
          />
          {label}
        </label>
      ))}
    </fieldset>
  );
}
