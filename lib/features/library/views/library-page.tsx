import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { Problem } from "../../../ui/field";
import { useAnswer, useChanges } from "../../../ui/use-answer";
import { send } from "../send";
import type { Remote } from "../shelf/remote";
import type { Shelf, ShelfState } from "../shelf/shelf";
import { chordOf, commandFor, COMMANDS } from "./commands";
import "./library-page.css";
import { NoResults } from "./no-results";
import { Notices } from "./notices";
import { Prompts } from "./prompts";
import { Reader } from "./reader-pane";
import { ResultList } from "./result-list";
import { SearchBar } from "./search-bar";
import { SidePage } from "./side-page";
import { Sidebar } from "./sidebar";
import { StatusBar } from "./status-bar";
import { type Library, type Settings, useLibrary } from "./use-library";
import { useShelf } from "./use-shelf";

const WIDE = matchMedia("(min-width: 1060px)");

/** Escape steps back: out of the reader, then the selection, the words, and the filters. */
function stepBack(library: Library): void {
  if (library.reading) return library.back();
  library.dismiss();
  if (library.marked.size) return library.mark([]);
  library.remember();
  library.change(library.search.text ? { text: "" } : { within: [] });
}

function onKey(event: KeyboardEvent, library: Library, input: HTMLInputElement | null): void {
  if (event.defaultPrevented || event.isComposing || library.prompting) return;
  const chord = chordOf(event);
  // Plain Enter is for the control that has the focus.
  const command = chord === "Enter" ? undefined : commandFor(chord);
  // No entry is in hand on a page without a list.
  if (library.view.group === "page" && !library.reading && command !== COMMANDS.view) return;
  const isText = /^(Shift\+)?\S$/u.test(chord) && !(event.target instanceof HTMLSelectElement);
  if (command || chord === "Escape") event.preventDefault();
  // A key that is held down must not delete one entry after another.
  if (event.repeat && command && command !== COMMANDS.mark) return;
  if (command) library.command(command);
  else if (chord === "Escape") stepBack(library);
  if (isText || chord === "Escape") input?.focus();
}

interface PageProps {
  shelf: Remote<Shelf>;
  state: ShelfState | undefined;
  settings: Settings;
}

function Page({ shelf, state, settings }: PageProps): VNode {
  const library = useLibrary(shelf, state, settings);
  const { reading, results, active, view, views } = library;
  const input = useRef<HTMLInputElement>(null);
  const [isWide, setWide] = useState(WIDE.matches);
  useLayoutEffect(() => WIDE.addEventListener("change", () => setWide(WIDE.matches)), []);
  useLayoutEffect(() => void (reading || input.current?.focus()), [!reading, view.id]);
  useLayoutEffect(() => {
    const listener = (event: KeyboardEvent): void => onKey(event, library, input.current);
    addEventListener("keydown", listener);
    return () => removeEventListener("keydown", listener);
  });

  const isPage = view.group === "page";
  const hasPreview = isWide && library.columns === 1 && !isPage;
  const inHand = useRef(reading);
  // Scrolled out of view, the entry in hand stays in the preview.
  inHand.current =
    results?.rows[active - results.from] ?? (results?.count ? inHand.current : undefined);
  const shown = reading ?? (hasPreview ? inHand.current : undefined);
  const sidebar = useMemo(() => <Sidebar library={library} />, [views, view.id]);
  return (
    <div class={`library ${reading ? "is-reading" : ""} ${hasPreview ? "has-preview" : ""}`}>
      {sidebar}
      <main>
        {isPage && !reading && <SidePage library={library} />}
        <div class="finder" hidden={Boolean(reading) || isPage}>
          <SearchBar library={library} inputRef={input} />
          <Notices library={library} />
          <ResultList library={library} hasPreview={hasPreview} />
          <NoResults library={library} />
        </div>
        {shown && <Reader key={shown.key} target={shown} library={library} />}
        {(reading ?? !isPage) && <StatusBar library={library} />}
        <Prompts library={library} />
      </main>
    </div>
  );
}

export function LibraryPage(): VNode | null {
  const [shelf, state] = useShelf();
  const { value, problem } = useAnswer(() => send("librarySettings", {}), [useChanges()]);
  return value ? <Page shelf={shelf} state={state} settings={value} /> : <Problem text={problem} />;
}
