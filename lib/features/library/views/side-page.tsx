import type { VNode } from "preact";
import { CapturesPage, DeletedCard } from "../../capture/views/index";
import type { Library } from "./use-library";

/** A view that is no list of results. */
export function SidePage({ library: { view } }: { library: Library }): VNode | null {
  if (!view.page) return null;
  return (
    <section key={view.page} class="side-page" tabIndex={0} aria-labelledby="page-title">
      <div class="stack">
        <h2 id="page-title">{view.name}</h2>
        {view.page === "captures" && <CapturesPage />}
        {view.page === "deleted" && <DeletedCard isAlone />}
      </div>
    </section>
  );
}
