import type { VNode } from "preact";
import { t } from "../../../platform/strings";
import { LongList } from "../../../ui/fold";
import { CapturesPage, DeletedCard } from "../../capture/views/index";
import type { Library } from "./use-library";

function Unsearched({ problems }: { problems: string[] }): VNode {
  if (!problems.length) return <p class="card muted">{t("libraryAllSearched")}</p>;
  return (
    <>
      <p class="muted">{t("libraryUnsearchedIntro")}</p>
      <div class="card unsearched">
        <LongList items={problems}>{(problem) => problem}</LongList>
      </div>
    </>
  );
}

/** A view that is no list of results. */
export function SidePage({ library: { view, state } }: { library: Library }): VNode {
  return (
    <section key={view.id} class="side-page" tabIndex={0} aria-labelledby="page-title">
      <div class="stack">
        <h2 id="page-title">{view.name}</h2>
        {view.id === "captures" && <CapturesPage />}
        {view.id === "deleted" && <DeletedCard isAlone />}
        {view.id === "unsearched" && <Unsearched problems={state?.problems ?? []} />}
      </div>
    </section>
  );
}
