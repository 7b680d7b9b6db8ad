import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { type CaptureRequest, PROPERTIES } from "../../../../core/protocol/capture-request";
import { joinedName, t } from "../../../../platform/strings";
import { Field, Problem } from "../../../../ui/field";
import { closePopup, isSidePanel } from "../../../../ui/leave-popup";
import type { PopupTab } from "../../../../ui/popup-tab";
import { Segments } from "../../../../ui/segments";
import { openSidePanel } from "../../../../ui/side-panel-button";
import { useAttempt } from "../../../../ui/use-answer";
import { isInDoubt } from "../../doubt";
import { openAddPdf, wantsFile } from "../../pdf/open-add-pdf";
import type { NotePreview } from "../../worker/preview";
import "./note-editor.css";
import { Reading } from "./reading";
import type { Form } from "./use-form";
import { usePicking } from "./use-picking";

export { ReadingProgress } from "../pdf/reading-progress";
export { More } from "./more";
export { PageNotice } from "./page-notice";

type Mode = "read" | "edit" | "source";

interface NoteEditorProps {
  tab: PopupTab;
  request: CaptureRequest;
  preview: NotePreview;
  form: Form;
  change: (changes: Form) => void;
}

function Properties({ preview, form, change }: NoteEditorProps): VNode {
  return (
    <div class="properties">
      {PROPERTIES.map((name) => (
        <Field
          key={name}
          class={name}
          label={t(joinedName("property", name))}
          value={form.properties?.[name] ?? preview.capture[name]}
          onInput={(value) => change({ properties: { ...form.properties, [name]: value } })}
        />
      ))}
      {!preview.writesProperties && <p class="muted small">{t("propertiesUnused")}</p>}
    </div>
  );
}

function Warnings({ preview, change }: NoteEditorProps): VNode {
  const { warning, notices = [] } = preview.capture;
  return (
    <>
      {[...(warning ? [warning] : []), ...notices].map((text) => (
        <p key={text} class="notice warn">
          <span class="grow">{text}</span>
          {text === warning && wantsFile(preview.capture) && (
            <button
              type="button"
              class="quiet"
              onClick={() => void openAddPdf(preview.capture).then(closePopup)}
            >
              {t("pdfChoose")}
            </button>
          )}
          {isInDoubt({ notices: [text] }) && (
            <button type="button" class="quiet" onClick={() => change({ kind: "page" })}>
              {t("takeWholePage")}
            </button>
          )}
        </p>
      ))}
    </>
  );
}

/** The note as it will read, the fields that change it, and the exact text. */
export function NoteEditor(props: NoteEditorProps): VNode {
  const { tab, request, preview, form, change } = props;
  const { kind } = request;
  const [chosen, setMode] = useState<Mode>("read");
  const [problem, attempt] = useAttempt();
  const mode = kind === "note" && chosen === "edit" ? "read" : chosen;
  const { passageUrl } = preview.capture;
  const edited = form.texts?.[kind];
  const text = edited && edited.passageUrl === passageUrl ? edited.markdown : preview.body;
  const setText = (markdown: string): void =>
    change({ texts: { ...form.texts, [kind]: { markdown, passageUrl } } });
  const [isPicking, togglePicking] = usePicking(tab.id, text, setText);
  // Until the preview of a newly chosen kind is in, `text` is the last kind's.
  const hasText = kind !== "link" && kind !== "note" && preview.kind === kind;
  return (
    <div class="stack note-editor">
      <Warnings {...props} />
      <div class="row wrap">
        <Segments
          label={t("previewHow")}
          value={mode}
          onChange={setMode}
          options={[
            { value: "read", label: t("preview") },
            { value: "edit", label: t("previewEdit"), disabled: kind === "note" },
            { value: "source", label: t("previewSource") },
          ]}
        />
        <span class="muted small length">
          {preview.words > 0 &&
            t(preview.words === 1 ? "previewWord" : "previewWords", preview.words.toLocaleString())}
        </span>
        {(hasText || isPicking) && !preview.capture.isPdf && (
          <button
            type="button"
            class="quiet"
            title={t(isSidePanel() ? "pickHint" : "pickInPanel")}
            onClick={() => (isSidePanel() ? attempt(togglePicking) : openSidePanel(tab))}
          >
            {t(isPicking ? "pickStop" : isSidePanel() ? "pickBlocks" : "pickBlocksElsewhere")}
          </button>
        )}
      </div>
      {isPicking && (
        <p class="notice" role="status">
          {t("pickHint")}
        </p>
      )}
      <Problem text={problem} />
      {mode === "read" && <Reading view={preview.reading} />}
      {mode === "edit" && hasText && (
        <Field class="text" label={t("previewText")} rows={7} mono value={text} onInput={setText} />
      )}
      {mode === "edit" && <Properties {...props} />}
      <pre
        class="preview"
        role="region"
        aria-label={t("previewSource")}
        tabIndex={0}
        hidden={mode !== "source"}
      >
        {preview.source}
      </pre>
    </div>
  );
}
