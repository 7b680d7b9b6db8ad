import type { ComponentChildren, VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { type StringName, t } from "../../../platform/strings";
import { Icon, IconButton } from "../../../ui/icon";
import { PdfDrop } from "../../capture/views/index";
import { deleteView } from "./actions/delete-view";
import "./sidebar.css";
import type { Library } from "./use-library";
import type { View } from "./view-list";

const FIRST = 8;

interface ItemProps {
  view: View;
  library: Library;
}

function ViewButton({ view, library, name }: ItemProps & { name?: string }): VNode {
  return (
    <button
      type="button"
      class="view grow"
      title={view.name}
      aria-current={view.id === library.view.id}
      onClick={() => library.goTo(view)}
    >
      {view.icon && <Icon name={view.icon} />}
      <span class="clip grow">{name ?? view.name}</span>
      {Boolean(view.count) && <span class="small">{view.count?.toLocaleString()}</span>}
    </button>
  );
}

function Item({ view, library }: ItemProps): VNode {
  return (
    <li class="row">
      <ViewButton view={view} library={library} />
      {view.group === "saved" && (
        <IconButton
          icon="close"
          label={t("libraryDeleteView", view.name)}
          onClick={() => library.run(() => deleteView(view.name))}
        />
      )}
    </li>
  );
}

const holds = (folder: View, view: View): boolean => view.id.startsWith(`${folder.id}/`);

function foldersIn({ views }: Library, parent = "folder"): View[] {
  return views
    .filter(({ id }) => id.startsWith(`${parent}/`) && !id.includes("/", parent.length + 1))
    .sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
}

function Folder({ view, library }: ItemProps): VNode {
  const [chosen, setOpen] = useState<boolean>();
  const isOpen = chosen ?? holds(view, library.view);
  const inner = foldersIn(library, view.id);
  return (
    <li>
      <div class="row folder">
        {inner.length > 0 && (
          <button
            type="button"
            class="twisty"
            aria-label={t("libraryFoldersIn", view.name)}
            aria-expanded={isOpen}
            onClick={() => setOpen(!isOpen)}
          >
            <Icon name="down" />
          </button>
        )}
        <ViewButton
          view={inner.length ? view : { ...view, icon: "folder" }}
          library={library}
          name={view.name.replace(/^.*\//, "")}
        />
      </div>
      {isOpen && <List views={inner} library={library} />}
    </li>
  );
}

/** Of a long list, the start is drawn, and the view that is shown. */
function List({ views, library }: { views: View[]; library: Library }): VNode {
  const [limit, setLimit] = useState(FIRST);
  const isCurrent = (view: View): boolean => view.id === library.view.id;
  const shown = views.filter((view, at) =>
    view.isRare || view.group === "file"
      ? isCurrent(view) || (view.isRare && view.count)
      : at < limit || isCurrent(view) || holds(view, library.view),
  );
  return (
    <ul class="plain-list">
      {shown.map((view) => {
        const Drawn = view.group === "folder" ? Folder : Item;
        return <Drawn key={view.id} view={view} library={library} />;
      })}
      {views.length > limit && (
        <li>
          <button type="button" class="quiet" onClick={() => setLimit(limit * 5)}>
            {t("libraryShowMore")}
          </button>
        </li>
      )}
    </ul>
  );
}

function Group({ name, children }: { name: StringName; children: ComponentChildren }): VNode {
  return (
    <details open>
      <summary class="label">{t(name)}</summary>
      {children}
    </details>
  );
}

export function Sidebar({ library }: { library: Library }): VNode {
  // Only a narrow window folds the views away.
  const [isOpen, setOpen] = useState(false);
  const toggle = useRef<HTMLButtonElement>(null);
  const { view, views } = library;
  const all = views.includes(view) ? views : [...views, view];
  const among = (group: View["group"]): View[] => all.filter((each) => each.group === group);
  const named: [StringName, View[]][] = [
    ["librarySavedViews", among("saved")],
    ["libraryFolders", foldersIn(library)],
    ["libraryTags", among("tag")],
  ];
  const onClick = ({ target }: Event): void => {
    if ((target as Element).closest(".view")) setOpen(false);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!isOpen || event.key !== "Escape") return;
    event.preventDefault();
    setOpen(false);
    toggle.current?.focus();
  };
  return (
    <header class={`sidebar ${isOpen ? "open" : ""}`} onKeyDown={onKeyDown}>
      <div class="row brand">
        <h1 class="row grow">
          <img src="/icons/baleen.svg" width="24" height="24" alt="" />
          {t("library")}
        </h1>
        <button ref={toggle} type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          <span class="clip">{view.name}</span>
          <Icon name={isOpen ? "up" : "down"} />
        </button>
      </div>
      <nav aria-label={t("libraryViews")} onClick={onClick}>
        <div class="views">
          <List
            views={[...among("main"), ...(view.group === "file" ? [view] : [])]}
            library={library}
          />
          <List views={among("kind")} library={library} />
          {named.map(
            ([name, listed]) =>
              listed.length > 0 && (
                <Group key={name} name={name}>
                  <List views={listed} library={library} />
                </Group>
              ),
          )}
        </div>
        <div class="foot">
          <List views={among("page")} library={library} />
          <PdfDrop />
          <p class="links">
            <a href="/options.html#import-export">{t("libraryImport")}</a>
            <a href="/options.html#rules">{t("settings")}</a>
          </p>
        </div>
      </nav>
    </header>
  );
}
