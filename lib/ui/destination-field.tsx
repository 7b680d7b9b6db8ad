import type { ComponentChildren, Ref, VNode } from "preact";
import { useMemo } from "preact/hooks";
import { placesNamed, surelyMeans } from "../core/routing/place-choices";
import { describeDestination, isFolder, parseDestination } from "../core/routing/rule";
import { fold } from "../core/search/fold";
import { t } from "../platform/strings";
import { type Choice, Picker } from "./picker";
import { useCompleter } from "./use-completer";

const SHOWN = 7;
/** The sure matches are sought among this many. */
const CANDIDATES = 50;

interface DestinationFieldProps {
  /** The places to complete over. Those of the notes are asked for second, as they take longer. */
  known: (inNotes: boolean) => Promise<string[]>;
  value: string;
  onInput: (text: string) => void;
  problem?: string;
  inputRef?: Ref<HTMLInputElement>;
  children?: ComponentChildren;
}

/** Completes over folders, notes and headings. The notes folder is read only once the field is used. */
export function DestinationField({ known, ...props }: DestinationFieldProps): VNode {
  const [complete, wake, names] = useCompleter(known);
  const byFolded = useMemo(() => new Map(names.map((name) => [fold(name), name])), [names]);

  const newPlace = (text: string): Choice => ({
    text,
    marks: [],
    badge: t(isFolder(text) ? "newFolder" : /[›>]/.test(text) ? "newPlace" : "newNote"),
  });

  /** For words: what they surely mean first. If there is none, a new place of that name comes last. */
  function choicesForWords(words: string, found: Choice[]): Choice[] {
    const marked = found.map((choice) => ({
      ...choice,
      isGuess: !surelyMeans(words, choice.text),
    }));
    const fresh = (marked.every(({ isGuess }) => isGuess) ? placesNamed(words, names) : [])
      .filter((name) => !byFolded.has(fold(name)))
      .map((name) => ({ ...newPlace(name), isGuess: true }));
    const ranked = marked.toSorted((a, b) => Number(a.isGuess) - Number(b.isGuess));
    return [...ranked.slice(0, SHOWN - fresh.length), ...fresh];
  }

  /** A place that is typed in full comes first, whether it exists or not. */
  function choicesFor(query: string): Choice[] {
    const typed = parseDestination(query);
    // In the name of a place, "!" is only a mark.
    const parted = query.replace(/\s*[›>:]+\s*/g, " ");
    const found = complete(typed ? parted.replaceAll("!", "\\!") : parted, CANDIDATES);
    if (!typed) return choicesForWords(query, found);
    const exact = byFolded.get(fold(describeDestination(typed)));
    // Part of a heading's name is typed after its note's, and may be meant to be completed.
    const meant = found.find(({ text }) =>
      exact ? text === exact : typed.heading && surelyMeans(query, text),
    );
    const own = exact ? (meant ?? { text: exact, marks: [] }) : newPlace(query);
    const first = [...new Set([meant ?? own, own])];
    const others = found.filter(({ text }) => first.every((choice) => choice.text !== text));
    return [...first, ...others].slice(0, SHOWN);
  }

  return (
    <Picker
      {...props}
      label={t("destination")}
      placeholder={t("destinationExample")}
      choices={(typed) => choicesFor(typed ? props.value : "")}
      onFocus={wake}
    />
  );
}
