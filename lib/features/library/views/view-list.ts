import type { Step } from "../../../core/search/setup";
import { type StringName, t } from "../../../platform/strings";
import type { SavedView } from "../preferences";
import type { Overview } from "../shelf/overview";

/** A standing search. What the user types searches within it. */
export interface View extends Omit<SavedView, "sort"> {
  id: string;
  group: "shipped" | "saved" | "destination" | "page";
  /** It is shown in place of a list. */
  page?: "captures" | "deleted";
  sort?: SavedView["sort"];
  count?: number;
  /** What to say when there is nothing in it. */
  empty: StringName;
}

const filter = (text: string): Step[] => [{ text, mode: "ordered" }];

export function destinationView(file: string, count?: number): View {
  const id = `file/${file}`;
  return {
    id,
    group: "destination",
    name: file,
    within: [],
    file,
    count,
    empty: "libraryEmptyView",
  };
}

function pageView(page: NonNullable<View["page"]>, name: StringName): View {
  return { id: page, group: "page", name: t(name), page, within: [], empty: "libraryEmptyView" };
}

export function viewsOf(inbox: string, saved: SavedView[], overview?: Overview): [View, ...View[]] {
  const shipped = (
    id: "all" | "inbox" | "todo" | "waiting",
    name: StringName,
    empty: StringName,
  ): View => ({
    id,
    group: "shipped",
    name: t(name),
    within: id === "todo" || id === "waiting" ? filter(`is:${id}`) : [],
    file: id === "inbox" ? inbox : undefined,
    count: overview?.[id],
    empty,
  });
  const destinations = (overview?.destinations ?? []).toSorted(([a], [b]) => a.localeCompare(b));
  return [
    shipped("all", "libraryAll", "libraryEmpty"),
    shipped("inbox", "libraryInbox", "libraryEmptyInbox"),
    shipped("todo", "libraryTodo", "libraryEmptyTodo"),
    shipped("waiting", "stateWaiting", "libraryEmptyWaiting"),
    ...saved.map((view): View => ({
      ...view,
      id: `saved/${view.name}`,
      group: "saved",
      empty: "libraryEmptyView",
    })),
    ...destinations.map(([file, count]) => destinationView(file, count)),
    pageView("captures", "sectionCaptures"),
    pageView("deleted", "deletedTitle"),
  ];
}
