import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { siteOf } from "../../../core/notes/address";
import { describeDestination } from "../../../core/routing/rule";
import { t } from "../../../platform/strings";
import { Problem } from "../../../ui/field";
import { useAnswer, useChanges } from "../../../ui/use-answer";
import { sendToCapture, stateSentence } from "../../capture/index";
import type { Target } from "../shelf/row";
import { isWebAddress } from "./actions/open";
import { CommandButton } from "./command-button";
import { dayOf, readingTime, shareRead } from "./facts";
import { ReaderBar } from "./reader-bar";
import "./reader-pane.css";
import { Article } from "./reader/article";
import { elementAt, scrollToElement } from "./reader/places";
import { matchedWords, useMatches } from "./reader/use-matches";
import { leaveFrom, usePosition } from "./reader/use-position";
import { useReading } from "./reader/use-reading";
import type { Library } from "./use-library";
import { readingId } from "./use-read-state";
import { addressOf, following, lastHeading, type Stop } from "./use-trail";

interface ReaderProps {
  target: Target;
  library: Library;
}

/** Where a capture is, and why it is not yet where it should be. */
function Waiting({ id, library }: { id: string; library: Library }): VNode | null {
  const [summary] =
    useAnswer(() => sendToCapture("summaries", { ids: [id] }), [useChanges()]).value ?? [];
  if (!summary || summary.state === "filed") return null;
  return (
    <p class={`notice ${summary.problem ? "warn" : ""}`}>
      <span class="grow">
        {stateSentence(summary)}.{" "}
        {summary.state === "saved" ? t("toastConnectHint") : summary.problem}
      </span>
      {summary.problem && <CommandButton library={library} name="retry" quiet />}
    </p>
  );
}

function Facts({ target, library, hasTags }: ReaderProps & { hasTags: boolean }): VNode {
  const { entry } = target;
  const { url } = entry;
  const facts = [dayOf(entry.date), readingTime(entry)];
  // A task, or a capture under a heading, leads to the note around it.
  const isPart = !target.isWholeNote && entry.line > 0;
  const [around] =
    useAnswer(
      async () => (isPart ? library.shelf.resolve("", [entry.file]) : []),
      [isPart, entry.file],
    ).value ?? [];
  const whole = around && { key: around, place: lastHeading(entry.heading) };
  return (
    <p class="facts muted">
      {isWebAddress(url) ? (
        <span>
          <a href={url} title={url} target="_blank" rel="noreferrer">
            {siteOf(url) || url} ↗
          </a>
        </span>
      ) : (
        url && <span>{url}</span>
      )}
      {facts.map((fact) => fact && <span key={fact}>{fact}</span>)}
      <span>
        {whole ? (
          <a
            href={addressOf(whole)}
            title={t("libraryWholeNote")}
            onClick={following(() => library.follow(whole))}
          >
            {describeDestination(entry)}
          </a>
        ) : (
          describeDestination(entry)
        )}
      </span>{" "}
      {hasTags &&
        entry.tags.map((tag) => (
          <button
            key={tag}
            type="button"
            class="tag"
            onClick={() => library.goTo({ id: `tag/${tag}` })}
          >
            #{tag}
          </button>
        ))}
    </p>
  );
}

/** The entry in hand: beside the list, or in its place. */
export function Reader({ target, library }: ReaderProps): VNode {
  const { key, entry, isCapture } = target;
  const { shelf, readState, trail, results } = library;
  const isWhole = library.reading !== undefined;
  const { source, note, isStart, isCut, problem } = useReading(key, shelf, isWhole, library.state);
  const pane = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => void (isWhole && pane.current?.focus()), [isWhole]);
  const place = trail.at(-1)?.key === key ? trail.at(-1)?.place : undefined;
  const isReady = Boolean(note) && !isStart;
  usePosition(pane, { target, state: readState, isReady, isWhole, place });
  const words = matchedWords(results?.rows.find((row) => row.key === key));
  const nextMatch = useMatches(pane, words, note);

  const latest = useRef(library);
  latest.current = library;
  const open = (stop: Stop): void => {
    const text = pane.current as HTMLElement;
    if (stop.key !== key) {
      leaveFrom(text, key, stop);
      return latest.current.follow(stop);
    }
    const here = elementAt(text, stop.place ?? "");
    if (here) scrollToElement(here);
    else text.scrollTo(0, 0);
  };
  const showTag = (name: string): void => latest.current.goTo({ id: `tag/${name}` });
  const { file, url: from } = entry;
  const listing = library.views[0].count;
  const around = useMemo(
    () => ({ key, file, from, saved: source?.images ?? {}, shelf, listing, open, showTag }),
    [file, from, source, listing],
  );
  const stopped = readState.positions.get(readingId(target));
  const offersResume = useMemo(() => Boolean(stopped?.block), [readState.isLoaded, isWhole]);
  const isEmpty = note && !source?.note && !note.tree.children.length;
  return (
    <article class="reader" aria-labelledby="reader-title">
      <ReaderBar target={target} library={library} />
      <div ref={pane} class="reader-text" tabIndex={0} role="group" aria-labelledby="reader-title">
        <div class="stack">
          <h2 id="reader-title" dir="auto">
            {entry.keyword && (
              <span class={`badge ${entry.done ? "good" : "warn"}`}>{entry.keyword}</span>
            )}
            {entry.title || t("libraryUntitled")}
          </h2>
          <Facts
            target={target}
            library={library}
            hasTags={Boolean(note) && !note?.properties.length}
          />
          {isCapture && entry.waiting && <Waiting id={key} library={library} />}
          {!isWhole && offersResume && stopped && (
            <p class="notice">
              <span class="grow">{shareRead(stopped.share)}</span>
              <button type="button" class="quiet" onClick={() => library.read(target)}>
                {t("libraryContinue")}
              </button>
            </p>
          )}
          <Problem text={problem} />
          {source?.note && (
            <p class="own-note" dir="auto">
              {source.note}
            </p>
          )}
          {note && <Article note={note} around={around} isWhole={isWhole} />}
          {isEmpty && <p class="muted">{t(isCapture ? "libraryOnlyLink" : "libraryNoText")}</p>}
          {isStart && <p class="muted">{t("libraryReading")}</p>}
          {isCut && <p class="notice warn">{t("libraryTooLong")}</p>}
        </div>
      </div>
      {nextMatch && (
        <button type="button" class="next-match" onClick={nextMatch}>
          {t("libraryNextMatch")}
        </button>
      )}
    </article>
  );
}
