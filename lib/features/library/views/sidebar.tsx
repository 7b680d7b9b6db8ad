import type { VNode } from "preact";
import { type StringName, t } from "../../../platform/strings";
import { IconButton } from "../../../ui/icon";
import { deleteView } from "./actions/delete-view";
import type { Library } from "./use-library";
import type { View } from "./view-list";

const GROUPS: [View["group"], StringName | undefined][] = [
  ["shipped", undefined],
  ["page", undefined],
  ["saved", "librarySavedViews"],
  ["destination", "libraryDestinations"],
];

function ViewLink({ view, library }: { view: View; library: Library }): VNode {
  const { id, name, count, group } = view;
  return (
    <li class="row">
      <button
        type="button"
        class="view grow"
        title={name}
        aria-current={id === library.view.id}
        onClick={() => library.goTo(view)}
      >
        <span class="clip grow">{name}</span>
        {Boolean(count) && <span class="small">{count?.toLocaleString()}</span>}
      </button>
      {group === "saved" && (
        <IconButton
          icon="close"
          label={t("libraryDeleteView", name)}
          onClick={() => library.run(() => deleteView(name))}
        />
      )}
    </li>
  );
}

export function Sidebar({ library }: { library: Library }): VNode {
  return (
    <header class="sidebar">
      <h1 class="row">
        <img src="/icons/baleen.svg" width="24" height="24" alt="" />
        {t("library")}
      </h1>
      <nav aria-label={t("libraryViews")}>
        {GROUPS.map(([group, heading]) => {
          const views = library.views.filter((view) => view.group === group);
          return (
            views.length > 0 && (
              <div key={group}>
                {heading && <h2 class="label">{t(heading)}</h2>}
                <ul class="plain-list">
                  {views.map((view) => (
                    <ViewLink key={view.id} view={view} library={library} />
                  ))}
                </ul>
              </div>
            )
          );
        })}
      </nav>
      <p class="links">
        <a href="/options.html#suggestions">{t("librarySuggest")}</a>
        <a href="/options.html#import-export">{t("libraryImport")}</a>
        <a href="/options.html#rules">{t("settings")}</a>
      </p>
    </header>
  );
}
