import type { ComponentChildren, Ref, VNode } from "preact";
import { useId, useState } from "preact/hooks";
import type { Range } from "../search/match";
import { Problem } from "./field";

export interface Choice {
  text: string;
  ranges: Range[];
  badge?: string;
}

interface PickerProps {
  label: string;
  value: string;
  /** What to offer; `typed` is false until the user has changed the text. */
  choices: (typed: boolean) => Choice[];
  onInput: (text: string) => void;
  onFocus?: () => void;
  problem?: string;
  placeholder?: string;
  inputRef?: Ref<HTMLInputElement>;
  /** Drawn beside the field. */
  children?: ComponentChildren;
}

function highlighted({ text, ranges }: Choice): ComponentChildren[] {
  const parts = ranges.flatMap(([start, end], index) => [
    text.slice(ranges[index - 1]?.[1] ?? 0, start),
    <mark key={start}>{text.slice(start, end)}</mark>,
  ]);
  return [...parts, text.slice(ranges.at(-1)?.[1] ?? 0)];
}

/** A text field with live completion. Enter takes the marked choice, or else submits its form. */
export function Picker(props: PickerProps): VNode {
  const id = useId();
  const [mode, setMode] = useState<"closed" | "browsing" | "typing">("closed");
  const [position, setPosition] = useState(0);
  const choices = mode === "closed" ? [] : props.choices(mode === "typing");
  const active = Math.min(position, choices.length - 1);
  const open = (next: typeof mode): void => {
    setMode(next);
    setPosition(next === "typing" ? 0 : -1);
  };
  const take = ({ text }: Choice): void => {
    props.onInput(text);
    setMode("closed");
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const choice = choices[active];
    if (event.isComposing) return;
    if (step) {
      event.preventDefault();
      if (mode === "closed") setMode("browsing");
      setPosition(
        choices.length ? (Math.max(active, -step) + step + choices.length) % choices.length : 0,
      );
    } else if (event.key === "Escape" && choices.length) {
      event.preventDefault();
      setMode("closed");
    } else if (choice && (event.key === "Enter" || event.key === "Tab")) {
      if (event.key === "Enter" && choice.text !== props.value) event.preventDefault();
      take(choice);
    }
  };
  return (
    <div class="field">
      <label for={id}>{props.label}</label>
      <div class="row picker">
        <input
          id={id}
          ref={props.inputRef}
          type="text"
          role="combobox"
          autocomplete="off"
          spellcheck={false}
          placeholder={props.placeholder}
          value={props.value}
          aria-autocomplete="list"
          aria-expanded={choices.length > 0}
          aria-controls={`${id}-list`}
          aria-activedescendant={active >= 0 ? `${id}-${active}` : undefined}
          aria-invalid={Boolean(props.problem) && !choices.length}
          onKeyDown={onKeyDown}
          onClick={() => mode === "closed" && open("browsing")}
          onBlur={() => setMode("closed")}
          onFocus={(event) => {
            event.currentTarget.select();
            props.onFocus?.();
          }}
          onInput={(event) => {
            props.onInput(event.currentTarget.value);
            open("typing");
          }}
        />
        {props.children}
        <ul id={`${id}-list`} role="listbox" aria-label={props.label} hidden={!choices.length}>
          {choices.map((choice, index) => (
            <li
              key={choice.text}
              id={`${id}-${index}`}
              role="option"
              aria-selected={index === active}
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => take(choice)}
            >
              <span class="clip grow">{highlighted(choice)}</span>
              {choice.badge && <span class="badge">{choice.badge}</span>}
            </li>
          ))}
        </ul>
      </div>
      <Problem text={choices.length ? undefined : props.problem} />
    </div>
  );
}
