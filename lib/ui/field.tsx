import type { Ref, VNode } from "preact";
import { useId } from "preact/hooks";

interface FieldProps {
  label: string;
  value: string;
  onInput: (value: string) => void;
  problem?: string;
  placeholder?: string;
  /** With rows, it is a text area. */
  rows?: number;
  class?: string;
  mono?: boolean;
  inputRef?: Ref<HTMLInputElement>;
}

/** A labelled text field that shows its problem beneath it. */
export function Field(props: FieldProps): VNode {
  const { label, value, onInput, problem, placeholder, rows, mono } = props;
  const id = useId();
  const shared = {
    id,
    value,
    placeholder,
    class: mono ? "mono" : undefined,
    spellcheck: mono ? false : undefined,
    "aria-invalid": Boolean(problem),
    "aria-describedby": problem ? `${id}-problem` : undefined,
    onInput: (event: Event) => onInput((event.target as HTMLInputElement).value),
  };
  return (
    <div class={`field ${props.class ?? ""}`}>
      <label for={id}>{label}</label>
      {rows ? (
        <textarea rows={rows} {...shared} />
      ) : (
        <input type="text" autocomplete="off" ref={props.inputRef} {...shared} />
      )}
      <Problem id={`${id}-problem`} text={problem} />
    </div>
  );
}

export function Problem({ id, text }: { id?: string; text: string | undefined }): VNode | null {
  return text ? (
    <p id={id} class="problem" role="alert">
      {text}
    </p>
  ) : null;
}

interface CheckProps {
  label: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
}

export function Check({ label, checked, onChange }: CheckProps): VNode {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={checked}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      {label}
    </label>
  );
}
