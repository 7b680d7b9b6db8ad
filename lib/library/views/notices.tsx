import type { VNode } from "preact";
import { IconButton } from "../../ui/icon";
import { type StringName, t } from "../../ui/strings";
import { COMMANDS } from "../actions/commands";
import { CommandButton } from "./command-button";
import type { Library } from "./use-library";

const EXAMPLES: [typed: string, meaning: StringName][] = [
  ["whale feed", "libraryHelpOrder"],
  ["deep  sea", "libraryHelpSpace"],
  ["whale ! blue", "libraryHelpExclude"],
  ["^how|why", "libraryHelpPattern"],
  ["tag:sea since:1y", "libraryHelpFilter"],
];

const KEY_HINTS: [keys: string, StringName][] = [
  [COMMANDS.act.keys, "libraryHintAct"],
  [COMMANDS.openBehind.keys, "libraryHintBehind"],
  [COMMANDS.mark.keys, "libraryHintMark"],
  [COMMANDS.narrow.keys, "libraryHintNarrow"],
  [COMMANDS.menu.keys, "libraryActions"],
];

/** What is left out of the search, and the way back to the last one. */
export function Notices({ library }: { library: Library }): VNode {
  const { state, settings, left, search, view } = library;
  const isFresh = view.id === "all" && !search.text && !search.within.length;
  const last =
    left &&
    [...left.search.within, left.search]
      .map(({ text }) => text.trim())
      .filter(Boolean)
      .join(" › ");
  const [problem, ...more] = state?.problems ?? [];
  return (
    <div class="notices">
      {state?.away && (
        <p class={`notice ${settings.hasFolder ? "warn" : ""}`}>
          <span class="grow">
            {settings.hasFolder ? t("libraryAway", state.away) : t("libraryNoFolder")}
          </span>
          <a href="/options.html#folder">{t("sectionFolder")}</a>
        </p>
      )}
      {problem && (
        <p class="notice warn">
          {problem} {more.length > 0 && t("libraryMoreProblems", more.length)}
        </p>
      )}
      {isFresh && last && (
        <p class="row">
          <CommandButton library={library} name="resume" quiet />
          <span class="clip muted small">{last}</span>
        </p>
      )}
    </div>
  );
}

export function NoResults({ library }: { library: Library }): VNode | null {
  const { results, state, search, view, change } = library;
  if (results?.count !== 0 || state?.loading) return null;
  if (!search.text.trim() && !search.within.length)
    return <p class="no-results muted">{t(view.empty)}</p>;
  return (
    <div class="no-results stack">
      <p>{view.id === "all" ? t("libraryNoMatch") : t("libraryNoMatchIn", view.name)}</p>
      <div class="row wrap">
        {search.mode === "ordered" && (
          <button type="button" onClick={() => change({ mode: "any" })}>
            {t("libraryTryAny")}
          </button>
        )}
        {search.mode !== "fuzzy" && (
          <button type="button" onClick={() => change({ mode: "fuzzy" })}>
            {t("libraryTryFuzzy")}
          </button>
        )}
      </div>
      <dl>
        {EXAMPLES.map(([typed, meaning]) => (
          <div key={typed} class="row">
            <dt class="mono">{typed}</dt>
            <dd class="muted">{t(meaning)}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}

/** What the last action did, what can be done with the marks, or else the main keys. */
export function StatusBar({ library }: { library: Library }): VNode {
  const { outcome, marked, reading } = library;
  const offer = outcome?.offer;
  return (
    <div class="status-bar">
      <div role="status">
        {outcome && (
          <p class={`notice ${outcome.isBad ? "bad" : ""}`}>
            <span class="grow">{outcome.text}</span>
            {offer && (
              <button type="button" class="quiet" onClick={() => library.run(offer.run)}>
                {offer.label}
              </button>
            )}
            {Boolean(outcome.undo?.length) && <CommandButton library={library} name="undo" quiet />}
            <IconButton icon="close" label={t("close")} onClick={library.dismiss} />
          </p>
        )}
      </div>
      {marked.size > 0 && !reading ? (
        <p class="row wrap marks">
          <strong>{t("libraryMarked", marked.size.toLocaleString())}</strong>
          {(
            ["open", "tag", "refile", "copyMarkdown", "exportMarkdown", "delete", "unmark"] as const
          ).map((name) => (
            <CommandButton key={name} library={library} name={name} quiet />
          ))}
        </p>
      ) : (
        <p class="hints clip muted small">
          {(reading ? [["Esc", "libraryBack"] as const, ...KEY_HINTS.slice(-1)] : KEY_HINTS).map(
            ([keys, meaning]) => (
              <span key={keys}>
                <kbd>{keys}</kbd> {t(meaning)}
              </span>
            ),
          )}
        </p>
      )}
    </div>
  );
}
