import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { describeDestination } from "../../../core/routing/rule";
import { t } from "../../../platform/strings";
import { Problem } from "../../../ui/field";
import { IconButton } from "../../../ui/icon";
import { useAttempt } from "../../../ui/use-answer";
import type { CaptureSummary } from "../capture";
import { openRefile } from "../open-refile";
import { send } from "../send";
import { stateWord } from "../state-text";
import { TRASH_DAYS } from "../trash-days";
import "./capture-row.css";
import { MendButton } from "./folder/mend-button";

interface CaptureRowProps {
  capture: CaptureSummary;
  /** Left out where a heading above the row says it. */
  showPlace?: boolean;
}

/** The captures of one page have one title, so an addition says what it is. */
function placeOf({ kind, destination, addedTo }: CaptureSummary): string {
  const place = describeDestination(destination);
  if (!addedTo) return place;
  if (kind === "link") return t("addedLink", place);
  return t(kind === "article" || kind === "page" ? "addedText" : "addedQuote", place);
}

/** A capture with its state, why it waits, and Undo and Refile. */
export function CaptureRow({ capture, showPlace }: CaptureRowProps): VNode {
  const { id, url, title, state } = capture;
  const { file } = capture.destination;
  const [question, setQuestion] = useState<"" | "sure" | "edited">("");
  const [problem, attempt] = useAttempt();
  const sure = state === "handed" ? "forgetQuestion" : "undoQuestion";
  const undo = async (): Promise<void> => {
    const outcome = await send("undo", { id, force: question === "edited" });
    setQuestion(outcome === "edited" ? outcome : "");
  };
  return (
    <li class="capture-row">
      <div class="row">
        <div class="grow">
          <a
            class="clip"
            href={/^https?:/.test(url) ? url : undefined}
            target="_blank"
            rel="noreferrer"
            title={title}
          >
            {title}
          </a>
          {showPlace && <p class="clip muted small">{placeOf(capture)}</p>}
        </div>
        {capture.canOpen ? (
          <button
            type="button"
            class={`badge ${state}`}
            title={t("openInEditor")}
            aria-label={`${stateWord(state)}. ${t("openOne", title)}`}
            onClick={() => attempt(() => send("openInEditor", { id: capture.addedTo ?? id, file }))}
          >
            {stateWord(state)} ↗
          </button>
        ) : (
          <span class={`badge ${state}`}>{stateWord(state)}</span>
        )}
        <IconButton
          icon="move"
          label={t("refileOne", title)}
          onClick={() => void openRefile([id])}
        />
        <IconButton icon="undo" label={t("undoOne", title)} onClick={() => setQuestion("sure")} />
      </div>
      {[capture.warning ?? [], capture.notices ?? []].flat().map((notice) => (
        <p key={notice} class="muted small">
          {notice}
        </p>
      ))}
      {capture.problem && (
        <p class="notice warn">
          <span class="grow">{capture.problem}</span>
          <MendButton mend={capture.mend ?? "retry"} />
        </p>
      )}
      {question && (
        <p class="notice" role="alert">
          <span class="grow">
            {question === "edited"
              ? `${t("editedSince")}. ${t("editedDetail", TRASH_DAYS)}`
              : t(sure)}
          </span>
          <button type="button" class="quiet" onClick={() => attempt(undo)}>
            {t(question === "edited" ? "deleteAnyway" : "remove")}
          </button>
          <button type="button" class="quiet" onClick={() => setQuestion("")}>
            {t("keep")}
          </button>
        </p>
      )}
      <Problem text={problem} />
    </li>
  );
}
