import type { ComponentChildren, Ref, VNode } from "preact";
import { useId, useLayoutEffect, useState } from "preact/hooks";
import type { Mark } from "../core/search/matcher";
import { Problem } from "./field";
import { Marked } from "./marked";

export interface Choice {
  text: string;
  marks: Mark[];
  badge?: string;
  /** What the field holds once it is taken, if not `text`. */
  value?: string;
  /** It may match by chance, so Enter takes it only once the user has moved to it. */
  isGuess?: boolean;
}

/** A list of results elsewhere on the page, which the field steers while it offers no choice. */
interface SteeredList {
  id: string;
  /** Of the option in hand; nothing while the list is empty. */
  activeId: string | undefined;
  onKeyDown: (event: KeyboardEvent) => void;
}

interface PickerProps {
  label: string;
  /** The label is for screen readers alone. */
  bare?: boolean;
  value: string;
  /** What to offer; `typed` is false until the user has changed the text. */
  choices: (typed: boolean) => Choice[];
  onInput: (text: string) => void;
  /** With this the picker is a menu: its choices always show, and taking one types nothing. */
  onChoose?: (choice: Choice) => void;
  /** What is typed is as good as any choice, so none is taken unless the user moves to it. */
  optional?: boolean;
  list?: SteeredList;
  onFocus?: () => void;
  problem?: string;
  placeholder?: string;
  inputRef?: Ref<HTMLInputElement>;
  /** Drawn beside the field. */
  children?: ComponentChildren;
}

function stepOf({ key, ctrlKey }: KeyboardEvent): number {
  if (key === "ArrowDown" || (ctrlKey && key === "j")) return 1;
  return key === "ArrowUp" || (ctrlKey && key === "k") ? -1 : 0;
}

/** A text field with live completion. Enter takes the marked choice, or else submits its form. */
export function Picker(props: PickerProps): VNode {
  const { list, onChoose } = props;
  const id = useId();
  const [mode, setMode] = useState<"closed" | "browsing" | "typing">("closed");
  const [moved, setPosition] = useState<number>();
  const choices = mode === "closed" && !onChoose ? [] : props.choices(mode === "typing");
  const active = Math.min(moved ?? (choices[0]?.isGuess ? -1 : 0), choices.length - 1);
  const activeId = active >= 0 ? `${id}-${active}` : undefined;
  const steered = choices.length ? undefined : list;
  useLayoutEffect(() => {
    if (onChoose) document.getElementById(activeId ?? "")?.scrollIntoView({ block: "nearest" });
  }, [activeId]);

  const open = (next: typeof mode): void => {
    setMode(next);
    setPosition((next === "typing" && !props.optional) || onChoose ? undefined : -1);
  };
  const take = (choice: Choice): void => {
    if (onChoose) onChoose(choice);
    else props.onInput(choice.value ?? choice.text);
    setMode("closed");
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = stepOf(event);
    const choice = choices[active];
    if (event.isComposing) return;
    if (steered) steered.onKeyDown(event);
    else if (step) {
      event.preventDefault();
      if (mode === "closed") setMode("browsing");
      setPosition(
        choices.length ? (Math.max(active, -step) + step + choices.length) % choices.length : 0,
      );
    } else if (event.key === "Escape" && choices.length && !onChoose) {
      event.preventDefault();
      setMode("closed");
    } else if (choice && (event.key === "Enter" || (event.key === "Tab" && !onChoose))) {
      const isNew = onChoose || (choice.value ?? choice.text) !== props.value;
      // A choice that is only a part of the text leaves the user in the field.
      if (isNew && (event.key === "Enter" || choice.value)) event.preventDefault();
      take(choice);
    }
  };
  return (
    <div class="field">
      <label for={id} class={props.bare ? "unseen" : undefined}>
        {props.label}
      </label>
      <div class={`row picker ${onChoose ? "menu" : ""}`}>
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
          aria-expanded={Boolean(choices.length || list?.activeId)}
          aria-controls={steered?.id ?? `${id}-list`}
          aria-activedescendant={steered ? steered.activeId : activeId}
          aria-invalid={Boolean(props.problem) && !choices.length}
          onKeyDown={onKeyDown}
          onClick={() => mode === "closed" && open("browsing")}
          onBlur={() => setMode("closed")}
          onFocus={(event) => {
            if (!list && !props.optional) event.currentTarget.select();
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
              key={choice.value ?? choice.text}
              id={`${id}-${index}`}
              role="option"
              aria-selected={index === active}
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => take(choice)}
            >
              <span class="clip grow">
                <Marked {...choice} />
              </span>
              {choice.badge && <span class="badge">{choice.badge}</span>}
            </li>
          ))}
        </ul>
      </div>
      <Problem text={choices.length ? undefined : props.problem} />
    </div>
  );
}
