import type { VNode } from "preact";
import { useId } from "preact/hooks";
import type { Mode } from "../../../core/search/query";
import type { Sort } from "../../../core/search/setup";
import { type StringName, t } from "../../../platform/strings";
import { send } from "../send";
import type { Library } from "./use-library";

export const MODE_NAMES: Record<Mode, StringName> = {
  words: "libraryModeWords",
  ordered: "libraryModeOrdered",
  any: "libraryModeAny",
  fuzzy: "libraryModeFuzzy",
};
const USUAL_SORTS = {
  relevance: "librarySortRelevance",
  date: "librarySortDate",
  title: "librarySortTitle",
} as const;
const SORT_NAMES: Record<Sort, StringName> = { ...USUAL_SORTS, length: "librarySortLength" };
const COLUMN_NAMES = { 1: "libraryColumns1", 2: "libraryColumns2", 3: "libraryColumns3" } as const;

type Example = [typed: string, meaning: StringName];

const FOR_WORDS: Example[] = [
  ['"deep sea"', "libraryHelpPhrase"],
  ["whale -blue", "libraryHelpExclude"],
  ["#travel", "libraryHelpTag"],
];
const FOR_PATTERNS: Example[] = [
  ["deep  sea", "libraryHelpSpace"],
  ["whale ! blue", "libraryHelpExclude"],
  ["^how|why", "libraryHelpPattern"],
  ["tag:travel", "libraryHelpTag"],
];
const FILTERS: Example[] = [
  ["site:bbc.com", "libraryHelpSite"],
  ["since:2m", "libraryHelpSince"],
];

function optionsOf(names: Record<string, StringName>): VNode[] {
  return Object.entries(names).map(([value, name]) => (
    <option key={value} value={value}>
      {t(name)}
    </option>
  ));
}

/** Sorting by length is offered along with the other options. */
export function SortSelect({ library, hasAll }: { library: Library; hasAll: boolean }): VNode {
  const { sort } = library.search;
  return (
    <select
      aria-label={t("librarySort")}
      title={t("librarySort")}
      value={sort}
      onChange={(event) => library.change({ sort: event.currentTarget.value as Sort })}
    >
      {optionsOf(hasAll || sort === "length" ? SORT_NAMES : USUAL_SORTS)}
    </select>
  );
}

interface ChoiceProps {
  label: StringName;
  names: Record<string, StringName>;
  value: string;
  onChange: (value: string) => void;
}

function Choice({ label, names, value, onChange }: ChoiceProps): VNode {
  const id = useId();
  return (
    <div class="field grow">
      <label for={id}>{t(label)}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {optionsOf(names)}
      </select>
    </div>
  );
}

export function SearchTips({ mode }: { mode: Mode }): VNode {
  return (
    <details class="tips">
      <summary>{t("libraryTips")}</summary>
      <dl>
        {[...(mode === "words" ? FOR_WORDS : FOR_PATTERNS), ...FILTERS].map(([typed, meaning]) => (
          <div key={typed} class="row">
            <dt class="mono">{typed}</dt>
            <dd class="muted">{t(meaning)}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
}

/** What few people change. */
export function SearchOptions({ library }: { library: Library }): VNode {
  const { search, columns, chooseMode } = library;
  return (
    <div class="search-options stack">
      <div class="row wrap">
        <Choice
          label="libraryMode"
          names={MODE_NAMES}
          value={search.mode}
          onChange={(mode) => chooseMode(mode as Mode)}
        />
        <Choice
          label="libraryColumns"
          names={COLUMN_NAMES}
          value={String(columns)}
          onChange={(count) => void send("setLibrary", { columns: Number(count) as 1 | 2 | 3 })}
        />
      </div>
      <SearchTips mode={search.mode} />
    </div>
  );
}
