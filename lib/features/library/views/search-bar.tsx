import type { Ref, VNode } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../../platform/strings";
import { Icon } from "../../../ui/icon";
import { Picker } from "../../../ui/picker";
import { CommandButton } from "./command-button";
import { chordOf, commandFor } from "./commands";
import { LIST_ID, optionId, ROW_HEIGHT } from "./result-list";
import { MODE_NAMES, SearchOptions, SortSelect } from "./search-options";
import { useFilterChoices } from "./use-filter-choices";
import type { Library } from "./use-library";

/** How far a key moves the entry in hand. Left and right are the text's until its end. */
function stepsFor(event: KeyboardEvent, { columns, active }: Library): number | undefined {
  const { selectionStart, value } = event.target as HTMLInputElement;
  const sideways = columns > 1 && selectionStart === value.length;
  const height = document.getElementById(LIST_ID)?.clientHeight ?? 0;
  const page = Math.max(1, Math.floor(height / ROW_HEIGHT) - 1) * columns;
  const steps: Record<string, number | undefined> = {
    ArrowDown: columns,
    ArrowUp: -columns,
    "Ctrl+J": 1,
    "Ctrl+K": -1,
    ArrowRight: sideways ? 1 : undefined,
    ArrowLeft: sideways && active % columns > 0 ? -1 : undefined,
    PageDown: page,
    PageUp: -page,
    "Ctrl+End": Infinity,
    "Ctrl+Home": -Infinity,
  };
  return steps[chordOf(event)];
}

export function SearchBar({
  library,
  inputRef,
}: {
  library: Library;
  inputRef: Ref<HTMLInputElement>;
}): VNode {
  const { search, change, results, state, view } = library;
  const choices = useFilterChoices(library);
  const [hasOptions, setOptions] = useState(false);
  const widen = (from: number): void => change({ within: search.within.toSpliced(from, 1) });

  function onKeyDown(event: KeyboardEvent): void {
    const steps = stepsFor(event, library);
    const command = event.key === "Enter" && commandFor(chordOf(event));
    const last = search.within.at(-1);
    if (steps) library.move(steps);
    else if (command && !event.repeat) library.command(command);
    else if (event.key === "Backspace" && !search.text && last && !event.repeat) {
      change({ ...last, within: search.within.slice(0, -1) });
    } else return;
    event.preventDefault();
  }

  const inView = results?.rows[library.active - results.from] !== undefined;
  const count = results?.count.toLocaleString() ?? "";
  return (
    <div class="search-bar stack" role="search">
      <Picker
        label={t("librarySearch")}
        bare
        placeholder={view.id === "all" ? t("librarySearchAll") : t("librarySearchIn", view.name)}
        value={search.text}
        inputRef={inputRef}
        problem={results?.problems.join(" ")}
        choices={(typed) => (typed ? choices : [])}
        list={{ id: LIST_ID, activeId: inView ? optionId(library.active) : undefined, onKeyDown }}
        onInput={(text) => change({ text })}
      >
        <CommandButton library={library} name="menu" />
      </Picker>
      <div class="row wrap">
        <p
          class="count"
          role="status"
          data-query={results && (JSON.parse(results.asked) as typeof search).text}
        >
          {results &&
            (results.count > 0 || !state?.loading) &&
            t(results.count === 1 ? "libraryOneEntry" : "libraryEntries", count)}
          {state?.loading !== false && <span class="muted"> {t("libraryReading")}</span>}
        </p>
        {search.within.map(({ text }, at) => (
          <button
            key={at}
            type="button"
            class="chip"
            aria-label={t("libraryWiden", text)}
            onClick={() => widen(at)}
          >
            <span class="clip">{text}</span>
            <Icon name="close" />
          </button>
        ))}
        <span class="push" />
        {search.text.trim() && (
          <CommandButton library={library} name="narrow" quiet label="libraryFilter" />
        )}
        {(search.text.trim() || search.within.length > 0) && (
          <CommandButton library={library} name="saveView" quiet />
        )}
        <SortSelect library={library} hasAll={hasOptions} />
        <button
          type="button"
          class="quiet"
          aria-expanded={hasOptions}
          onClick={() => setOptions(!hasOptions)}
        >
          {t("libraryOptions")}
          {search.mode !== "words" && `: ${t(MODE_NAMES[search.mode])}`}
        </button>
      </div>
      {hasOptions && <SearchOptions library={library} />}
    </div>
  );
}
