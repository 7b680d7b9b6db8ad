import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { Refusal } from "../../../core/refusal";
import { MAX_QUERY_LENGTH, type Mode } from "../../../core/search/query";
import { BLANK_SEARCH, type Search } from "../../../core/search/setup";
import { t } from "../../../platform/strings";
import { useAnswer } from "../../../ui/use-answer";
import type { Place } from "../preferences";
import { send } from "../send";
import type { Remote } from "../shelf/remote";
import type { Target } from "../shelf/row";
import type { Shelf, ShelfState } from "../shelf/shelf";
import type { Command } from "./commands";
import type { FullTarget } from "./reader/content";
import { type Outcomes, useOutcome } from "./use-outcome";
import { type ReadState, useReadState } from "./use-read-state";
import { type Listing, useResults } from "./use-results";
import { type Stop, useTrail } from "./use-trail";
import { type View, viewById, viewsOf } from "./view-list";

export type Settings = Awaited<ReturnType<typeof send<"librarySettings">>>;

type Prompt =
  { kind: "tag" | "refile"; targets: Target[] } | { kind: "menu" | "history" | "views" | "view" };

/** The page's state, and all that its views and commands can do to it. */
export interface Library extends Listing, Outcomes, Pick<Settings, "columns"> {
  shelf: Remote<Shelf>;
  state: ShelfState | undefined;
  settings: Settings;
  views: [View, ...View[]];
  view: View;
  goTo: (view: Pick<View, "id" | "sort">) => void;
  /** As typed, and as it runs within the view. */
  search: Search;
  asked: Search;
  change: (changes: Partial<Search>) => void;
  /** It also holds for later visits. */
  chooseMode: (mode: Mode) => void;
  move: (steps: number) => void;
  marked: Set<string>;
  mark: (keys: string[]) => void;
  toggle: (key: string) => void;
  /** What a command acts on: the entry being read, else the marked ones, else the one in hand. */
  targets: (orMarked: boolean) => Promise<[FullTarget, ...FullTarget[]]>;
  reading: Target | undefined;
  read: (target: Target | undefined) => void;
  /** The entries that links have led through, the one being read last. */
  trail: Stop[];
  follow: (stop: Stop) => void;
  back: () => void;
  readState: ReadState;
  prompting: Prompt | undefined;
  prompt: (prompt: Prompt | undefined) => void;
  command: (command: Command) => void;
  /** Puts the search into the history. */
  remember: () => void;
  /** Types an earlier or a later search of the history. */
  recall: (steps: number) => void;
  /** Where the last visit ended. */
  left: Place | null;
  resume: () => void;
}

const SAVE_PLACE_MS = 300;

export function useLibrary(
  shelf: Remote<Shelf>,
  state: ShelfState | undefined,
  settings: Settings,
): Library {
  const given = useMemo(() => new URLSearchParams(location.search), []);
  const [search, setSearch] = useState<Search>({
    ...BLANK_SEARCH,
    text: given.get("q") ?? "",
    mode: settings.mode,
  });
  const [viewId, setViewId] = useState(given.get("view") ?? "all");
  const [marked, setMarked] = useState(new Set<string>());
  const [trail, setTrail] = useTrail();
  const readKey = trail.at(-1)?.key;
  const readState = useReadState();
  const [prompting, prompt] = useState<Prompt>();
  const [left] = useState(settings.place);
  const outcomes = useOutcome(() => void shelf.refresh());

  const { inbox, history } = settings;
  const overview = useAnswer(() => state && shelf.overview(inbox), [state, inbox]).value;
  const unsearched = state?.problems.length ?? 0;
  const views = useMemo(
    () => viewsOf(settings, overview, unsearched),
    [settings, overview, unsearched],
  );
  const view = viewById(views, viewId);
  const { file, folder, kind } = view;
  // What is finished here stays listed until the next search, so the list does not jump.
  const except = useMemo(
    () => (view.isUnread ? [...readState.read] : undefined),
    [view.id, readState.isLoaded, search],
  );
  const within = [...view.within, ...search.within];
  const asked = { ...search, within, file, folder, kind, except };
  const listing = useResults(shelf, state, asked);
  const { results, active } = listing;
  const key = results?.rows[active - results.from]?.key;

  // The last note stays while the one that a link leads to is fetched.
  const [read] =
    useAnswer(async () => (readKey ? shelf.targets([readKey]) : []), [readKey, state]).value ?? [];
  const reading = readKey ? read : undefined;

  const isBlank = !search.text.trim() && !search.within.length && viewId === "all";
  useEffect(() => {
    if (isBlank || view.group === "page" || search.text.length > MAX_QUERY_LENGTH) return undefined;
    const place = { view: viewId, search, key };
    const timer = setTimeout(() => void send("setLibrary", { place }), SAVE_PLACE_MS);
    return () => clearTimeout(timer);
  }, [viewId, search, key]);

  const change = (changes: Partial<Search>): void => {
    setSearch((old) => ({ ...old, ...changes }));
    // A message with a way back stays until it is closed.
    if (!outcomes.outcome?.undo?.length) outcomes.dismiss();
  };
  const remember = (): void => {
    if (search.text.trim() && search.text !== history[0])
      void send("setLibrary", { searched: search.text });
  };
  const library: Library = {
    ...listing,
    ...outcomes,
    ...{ shelf, state, settings, views, view, search, asked, change, marked, reading },
    ...{ prompting, prompt, remember, left, trail, readState, columns: settings.columns },
    goTo({ id, sort }) {
      setViewId(id);
      change({ text: "", within: [], ...(sort && { sort }) });
      setMarked(new Set());
      setTrail([]);
    },
    chooseMode(mode) {
      change({ mode });
      void send("setLibrary", { mode });
    },
    move: (steps) => listing.moveTo(active + steps),
    mark: (keys) => setMarked(new Set(keys)),
    toggle: (one) =>
      setMarked(
        (old) => new Set(old.has(one) ? [...old].filter((other) => other !== one) : [...old, one]),
      ),
    async targets(orMarked) {
      const inHand =
        reading?.key ?? (orMarked && marked.size ? undefined : (await listing.inHand())?.key);
      const [first, ...rest] = await shelf.targets(inHand ? [inHand] : orMarked ? [...marked] : []);
      if (!first) throw new Refusal(t("libraryNoTarget"));
      remember();
      return [first, ...rest];
    },
    read: (target) => setTrail(target ? [{ key: target.key }] : []),
    follow: (stop) => setTrail([...trail, stop]),
    back: () => setTrail(trail.slice(0, -1)),
    command: (command) => outcomes.run((progress) => command.run(latest.current, progress)),
    recall(steps) {
      const at = Math.min(history.indexOf(search.text) + steps, history.length - 1);
      if (history.length) change({ text: history[at] ?? "" });
    },
    resume() {
      if (!left) throw new Refusal(t("libraryNothingToResume"));
      setViewId(left.view);
      setSearch(left.search);
      listing.seek(left.key);
    },
  };
  const latest = useRef(library);
  latest.current = library;
  useLayoutEffect(() => addEventListener("pagehide", () => latest.current.remember()), []);
  return library;
}
