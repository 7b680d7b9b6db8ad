import type { VNode } from "preact";
import { counted } from "../../../platform/counted";
import { t } from "../../../platform/strings";
import { useAnswer, useChanges } from "../../../ui/use-answer";
import { stuckRows } from "../../capture/index";
import { CommandButton } from "./command-button";
import { IndexProgress } from "./index-progress";
import type { Library } from "./use-library";

/** What the search lacks so far, how it was understood, and the way back to the last one. */
export function Notices({ library }: { library: Library }): VNode {
  const { state, settings, left, search, view, results } = library;
  const isFresh = view.id === "all" && !search.text && !search.within.length;
  const last =
    left &&
    [...left.search.within, left.search]
      .map(({ text }) => text.trim())
      .filter(Boolean)
      .join(" › ");
  const stuck = useAnswer(() => stuckRows().count(), [useChanges()]).value ?? 0;
  const understood = [
    ...(results?.corrections ?? []).map(([typed, found]) => t("libraryCorrected", found, typed)),
    ...(results?.count && !results.whole ? [t("libraryOnlyPartial")] : []),
  ];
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
      {stuck > 0 && settings.hasFolder && (
        <p class="notice warn">
          <span class="grow">{counted(stuck, "libraryStuckOne", "libraryStuckMany")}</span>
          <button type="button" class="quiet" onClick={() => library.goTo({ id: "captures" })}>
            {t("libraryShow")}
          </button>
        </p>
      )}
      {state?.progress && <IndexProgress {...state.progress} />}
      {understood.length > 0 && <p class="understood muted small">{understood.join(" ")}</p>}
      {isFresh && last && (
        <p class="row">
          <CommandButton library={library} name="resume" quiet />
          <span class="clip muted small">{last}</span>
        </p>
      )}
    </div>
  );
}
