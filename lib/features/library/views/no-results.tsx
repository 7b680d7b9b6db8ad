import type { VNode } from "preact";
import { counted } from "../../../platform/counted";
import { t } from "../../../platform/strings";
import { SearchTips } from "./search-options";
import type { Library } from "./use-library";

export function NoResults({ library }: { library: Library }): VNode | null {
  const { results, state, search, view, change, goTo } = library;
  if (results?.count !== 0 || !state || state.loading) return null;
  if (!search.text.trim() && !search.within.length) {
    if (state.progress) return null;
    return <p class="no-results muted">{t(view.empty ?? "libraryEmptyView")}</p>;
  }
  const { length: unsearched } = state.problems;
  const isScoped = view.id !== "all" || search.within.length > 0;
  const searchAll = (): void => {
    goTo({ id: "all" });
    change({ text: search.text });
  };
  return (
    <div class="no-results stack">
      <div>
        <h2>{view.id === "all" ? t("libraryNoMatch") : t("libraryNoMatchIn", view.name)}</h2>
        <p class="muted">{t(state.progress ? "libraryNoMatchYet" : "libraryNoMatchHint")}</p>
      </div>
      <div class="row wrap" hidden={!isScoped && search.mode === "words"}>
        {isScoped && (
          <button type="button" onClick={searchAll}>
            {t("librarySearchEverything")}
          </button>
        )}
        {search.mode !== "words" && (
          <button type="button" onClick={() => change({ mode: "words" })}>
            {t("libraryTryWords")}
          </button>
        )}
      </div>
      {unsearched > 0 && (
        <p class="row muted">
          {counted(unsearched, "libraryUnsearchedOne", "libraryUnsearchedMany")}
          <button type="button" class="quiet" onClick={() => goTo({ id: "unsearched" })}>
            {t("libraryShow")}
          </button>
        </p>
      )}
      <SearchTips mode={search.mode} />
    </div>
  );
}
