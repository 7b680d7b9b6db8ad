import { ENTRY_KINDS, type EntryKind } from "../../../core/search/entry";
import { writeFilter } from "../../../core/search/query";
import type { Step } from "../../../core/search/setup";
import { type StringName, t } from "../../../platform/strings";
import type { IconName } from "../../../ui/icon";
import type { SavedView } from "../preferences";
import type { Overview } from "../shelf/overview";

/** A standing search. What the user types searches within it. */
export interface View extends Omit<SavedView, "sort"> {
  id: string;
  /** Where the sidebar lists it. A file is listed only while it is shown. */
  group: "main" | "kind" | "saved" | "folder" | "tag" | "file" | "page";
  sort?: SavedView["sort"];
  count?: number;
  icon?: IconName;
  /** The sidebar leaves it out while it is empty. */
  isRare?: boolean;
  /** What to say when there is nothing in it. */
  empty?: StringName;
}

export const KIND_LOOKS: Record<
  EntryKind,
  { name: StringName; icon: IconName; empty: StringName }
> = {
  article: { name: "libraryArticles", icon: "article", empty: "libraryEmptyArticles" },
  highlights: { name: "libraryHighlights", icon: "marker", empty: "libraryEmptyHighlights" },
  link: { name: "libraryLinks", icon: "link", empty: "libraryEmptyLinks" },
  note: { name: "libraryOwnNotes", icon: "note", empty: "libraryEmptyNotes" },
};

const filter = (text: string): Step[] => [{ text, mode: "words" }];

const SCOPES = {
  folder: (folder: string) => ({ name: folder, folder }),
  file: (file: string) => ({ name: file, file }),
  tag: (tag: string) => ({ name: `#${tag}`, within: filter(writeFilter("tag", tag)) }),
};

function scopeView(group: keyof typeof SCOPES, value: string, count?: number): View {
  return { id: `${group}/${value}`, group, within: [], count, ...SCOPES[group](value) };
}

/** A folder, file or tag has a view also when no list names it. */
export function viewById(views: [View, ...View[]], id: string): View {
  const [, group, value = ""] = /^(folder|file|tag)\/(.+)/s.exec(id) ?? [];
  const known = views.find((view) => view.id === id);
  return known ?? (group ? scopeView(group as keyof typeof SCOPES, value) : views[0]);
}

export function viewsOf(
  { inbox, views: saved }: { inbox: string; views: SavedView[] },
  overview: Overview | undefined,
  unsearched: number,
): [View, ...View[]] {
  const { all, todo, waiting, kinds, folders = [], tags = [], destinations = [] } = overview ?? {};
  const view = (group: View["group"], id: string, name: StringName, more: Partial<View>): View => ({
    ...{ id, group, name: t(name), within: [] },
    ...more,
  });
  return [
    view("main", "all", "libraryAll", { icon: "search", count: all, empty: "libraryEmpty" }),
    view("main", "unread", "libraryUnread", {
      ...{ icon: "unread", kind: "article", isUnread: true, empty: "libraryEmptyUnread" },
    }),
    view("main", "inbox", "libraryInbox", {
      ...{ icon: "inbox", file: inbox, count: overview?.inbox, empty: "libraryEmptyInbox" },
    }),
    view("main", "todo", "libraryTodo", {
      ...{ icon: "check", within: filter("is:todo"), count: todo, isRare: true },
      empty: "libraryEmptyTodo",
    }),
    view("main", "waiting", "stateWaiting", {
      ...{ icon: "clock", within: filter("is:waiting"), count: waiting, isRare: true },
      empty: "libraryEmptyWaiting",
    }),
    ...ENTRY_KINDS.map((kind) => {
      const { name, ...look } = KIND_LOOKS[kind];
      return view("kind", `kind/${kind}`, name, { ...look, kind, count: kinds?.[kind] });
    }),
    ...saved.map((each): View => ({ ...each, id: `saved/${each.name}`, group: "saved" })),
    ...folders.map(([folder, count]) => scopeView("folder", folder, count)),
    ...tags.map(([tag, count]) => scopeView("tag", tag, count)),
    ...destinations.map(([file, count]) => scopeView("file", file, count)),
    view("page", "captures", "sectionCaptures", { icon: "move" }),
    view("page", "deleted", "deletedTitle", { icon: "trash" }),
    view("page", "unsearched", "libraryUnsearched", {
      ...{ icon: "warning", count: unsearched, isRare: true },
    }),
  ];
}
