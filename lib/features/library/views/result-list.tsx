import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { describeDestination } from "../../../core/routing/rule";
import { t } from "../../../platform/strings";
import { Marked } from "../../../ui/marked";
import { VirtualList } from "../../../ui/virtual-list";
import type { Row } from "../shelf/row";
import { COMMANDS } from "./commands";
import { dayOf, readingTime, shareRead } from "./facts";
import "./result-list.css";
import { Thumbnail } from "./thumbnail";
import type { Library } from "./use-library";
import { readingId, type ReadState } from "./use-read-state";

export const LIST_ID = "results";
export const ROW_HEIGHT = 84;
export const optionId = (index: number): string => `result-${index}`;

function progressOf(row: Row, { read, positions }: ReadState): string {
  if (read.has(readingId(row))) return `✓ ${t("libraryIsRead")}`;
  const stopped = positions.get(readingId(row));
  return stopped?.block ? shareRead(stopped.share) : "";
}

function RowText({ row, library }: { row: Row; library: Library }): VNode {
  const { entry, title, address, tags, excerpt } = row;
  const { settings, readState, results } = library;
  const progress = progressOf(row, readState);
  const folder = entry.file.replace(/\/?[^/]*$/, "");
  const place = row.isWholeNote ? folder : describeDestination(entry);
  const facts = [
    address.text && <Marked {...address} />,
    progress ? <span class="progress">{progress}</span> : readingTime(entry),
    tags.marks.length > 0 && <Marked {...tags} />,
    place,
    !tags.marks.length && tags.text,
  ];
  return (
    <>
      <Thumbnail target={row} />
      <div class={`lines ${readState.read.has(readingId(row)) ? "is-read" : ""}`}>
        <p class="row">
          {entry.keyword && (
            <span class={`badge ${entry.done ? "good" : "warn"}`}>{entry.keyword}</span>
          )}
          <span class="title clip grow" dir="auto">
            {title.text ? <Marked {...title} /> : t("libraryUntitled")}
          </span>
          {entry.waiting && settings.hasFolder && (
            <span class="badge waiting">{t("stateWaiting")}</span>
          )}
          {row.isPartial && Boolean(results?.whole) && (
            <span class="badge">{t("libraryPartial")}</span>
          )}
        </p>
        {excerpt.text && (
          <p class="excerpt clip" dir="auto">
            <Marked {...excerpt} />
          </p>
        )}
        <p class="row">
          <span class="facts clip grow">
            {facts.map((fact, at) => fact && <span key={at}>{fact}</span>)}
          </span>
          <span class="day">{dayOf(entry.date)}</span>
        </p>
      </div>
    </>
  );
}

/** The matches. The search field steers it; the mouse selects, marks and opens. */
export function ResultList({
  library,
  hasPreview,
}: {
  library: Library;
  hasPreview: boolean;
}): VNode {
  const { results, active, marked, settings, readState } = library;
  const { rows = [], from = 0, count = 0 } = results ?? {};

  // Most keystrokes change only the field, and leave the rows as they are drawn.
  const texts = useMemo(
    () => rows.map((row) => <RowText row={row} library={library} />),
    [results, settings.hasFolder, readState.read, readState.positions],
  );

  async function markUpTo(index: number): Promise<void> {
    const [start, end] = [Math.min(active, index), Math.max(active, index)];
    const keys = (await library.shelf.keys(library.asked)) ?? [];
    // Partial matches are not among all of a search's keys.
    const drawn = rows.filter((_, at) => from + at >= start && from + at <= end);
    library.mark([...marked, ...keys.slice(start, end + 1), ...drawn.map(({ key }) => key)]);
  }
  function onClick(event: MouseEvent, row: Row, index: number): void {
    const onBox = (event.target as Element).matches(".box");
    if (event.shiftKey) void markUpTo(index);
    else if (onBox || event.ctrlKey || event.metaKey) library.toggle(row.key);
    else if (event.detail === 2) library.command(COMMANDS.act);
    else if (!hasPreview) library.read(row);
    library.moveTo(index);
  }

  return (
    <VirtualList
      id={LIST_ID}
      label={t("libraryResults")}
      {...{ count, from, active }}
      columns={library.columns}
      rowHeight={ROW_HEIGHT}
      epoch={results?.asked}
      onRange={library.show}
    >
      {rows.map((row, at) => (
        <div
          key={at}
          id={optionId(from + at)}
          class="result"
          role="option"
          aria-selected={from + at === active}
          aria-checked={marked.size ? marked.has(row.key) : undefined}
          aria-posinset={from + at + 1}
          aria-setsize={count}
          onMouseDown={(event) => event.preventDefault()}
          onClick={(event) => onClick(event, row, from + at)}
        >
          <span class="box" title={t("libraryMark")} />
          {texts[at]}
        </div>
      ))}
    </VirtualList>
  );
}
