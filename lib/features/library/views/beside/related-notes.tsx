import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Related } from "../../../../core/protocol/search";
import { describeDestination } from "../../../../core/routing/rule";
import { t } from "../../../../platform/strings";
import { Problem } from "../../../../ui/field";
import { Marked } from "../../../../ui/marked";
import type { PopupTab } from "../../../../ui/popup-tab";
import { Segments } from "../../../../ui/segments";
import { useAnswer, useReturns } from "../../../../ui/use-answer";
import { sendToCapture } from "../../../capture/index";
import { send } from "../../send";
import { IndexProgress } from "../index-progress";
import { addressOf, lastHeading } from "../use-trail";
import "./related-notes.css";

const ASK_AGAIN_MS = 2000;

function Note({ note }: { note: Related["notes"][number] }): VNode {
  const { key, title, file, heading, passage } = note;
  return (
    <li>
      <a href={addressOf({ key, place: lastHeading(heading) })} target="_blank">
        <strong class="two-lines" dir="auto">
          {title || t("libraryUntitled")}
        </strong>
        <span class="clip muted small">{describeDestination({ file, heading })}</span>
        <span class="passage two-lines" dir="auto">
          <Marked {...passage} />
        </span>
      </a>
    </li>
  );
}

function Found({ found }: { found: Related | null }): VNode {
  if (!found) {
    return (
      <p class="muted">
        {t("relatedNoFolder")}{" "}
        <a href="/options.html#folder" target="_blank">
          {t("sectionFolder")}
        </a>
      </p>
    );
  }
  return (
    <>
      {found.progress && <IndexProgress {...found.progress} />}
      {!found.notes.length && !found.progress && <p class="muted">{t("relatedNone")}</p>}
      <ol class="plain-list" aria-label={t("relatedList")}>
        {found.notes.map((note) => (
          <Note key={note.key} note={note} />
        ))}
      </ol>
    </>
  );
}

/** The notes that are most like the page, or like the selection in it. */
export function RelatedNotes({ tab }: { tab: PopupTab }): VNode {
  const isWeb = /^(https?|file):/.test(tab.url);
  const returns = useReturns();
  const [wantsPage, setWantsPage] = useState(false);
  const [tries, setTries] = useState(0);
  const selected = useAnswer(
    async () => ({ frameId: await sendToCapture("selectionFrame", { tabId: tab.id }) }),
    [returns],
  ).value;
  const frameId = wantsPage ? undefined : (selected?.frameId ?? undefined);
  const { value, problem } = useAnswer(
    () => (selected && isWeb ? send("relatedNotes", { tabId: tab.id, frameId }) : undefined),
    // The page is read once. A selection may be another at each return.
    [Boolean(selected), frameId, frameId !== undefined && selected, tries],
  );
  useEffect(() => {
    const timer = value?.progress && setTimeout(() => setTries(tries + 1), ASK_AGAIN_MS);
    return () => clearTimeout(timer);
  }, [value]);
  if (!isWeb) return <p class="related-notes muted">{t("relatedNoPage")}</p>;
  return (
    <div class="stack related-notes">
      <Segments
        label={t("relatedTo")}
        value={frameId === undefined ? "page" : "selection"}
        onChange={(scope) => setWantsPage(scope === "page")}
        options={[
          { value: "page", label: t("relatedToPage") },
          {
            value: "selection",
            label: t("relatedToSelection"),
            disabled: typeof selected?.frameId !== "number",
          },
        ]}
      />
      <Problem text={problem} />
      {problem && (
        <div>
          <button type="button" onClick={() => setTries(tries + 1)}>
            {t("relatedRetry")}
          </button>
        </div>
      )}
      {value !== undefined && !problem && <Found found={value} />}
      <p class="muted small" role="status">
        {t(value === undefined && !problem ? "relatedLooking" : "relatedPrivate")}
      </p>
    </div>
  );
}
