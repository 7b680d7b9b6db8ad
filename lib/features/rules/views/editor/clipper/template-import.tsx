import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { messageOf } from "../../../../../core/refusal";
import type { Added } from "../../../../../core/routing/clipper/add-templates";
import type { ReadTemplate } from "../../../../../core/routing/clipper/read-templates";
import { t } from "../../../../../platform/strings";
import { Field, Problem } from "../../../../../ui/field";
import { FileButton } from "../../../../../ui/file-button";
import "./clipper.css";
import type { TemplateImporter } from "./use-template-import";

function usedWhen({ triggers, isDefault }: ReadTemplate): string {
  const uses = [
    triggers.length > 0 && t("clipperTriggers", triggers.join(", ")),
    isDefault && t("clipperDefault"),
  ];
  return uses.filter(Boolean).join(" · ") || t("clipperByHand");
}

function Outcome({ read, name, wasThere }: { read: ReadTemplate } & Added["outcomes"][0]): VNode {
  const { prompts, variables, faultyTriggers } = read;
  return (
    <li>
      <strong>{name}</strong>
      <p class="muted small">{wasThere ? t("clipperWasThere") : usedWhen(read)}</p>
      {prompts.length > 0 && (
        <div class="notice warn small gaps">
          {t("clipperPrompts")}
          <ul>
            {prompts.map((prompt) => (
              <li key={prompt}>“{prompt}”</li>
            ))}
          </ul>
        </div>
      )}
      {variables.length > 0 && (
        <p class="notice warn small">{t("clipperVariables", variables.join(", "))}</p>
      )}
      {faultyTriggers.map((cause) => (
        <p key={cause} class="notice warn small">
          {t("clipperFaultyTrigger", cause)}
        </p>
      ))}
    </li>
  );
}

/** Files may be dropped anywhere on the page. */
function useDrop(onFiles: (files: File[]) => void): void {
  useLayoutEffect(() => {
    const listening = new AbortController();
    const onEvent = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (event.type === "drop") onFiles([...event.dataTransfer.files]);
    };
    addEventListener("dragover", onEvent, listening);
    addEventListener("drop", onEvent, listening);
    return () => listening.abort();
  }, [onFiles]);
}

/** Takes Web Clipper's templates from files or pasted text, and says what became of each. */
export function TemplateImport({ importer }: { importer: TemplateImporter }): VNode {
  const { report, isOpen, setOpen, fromFiles, fromText } = importer;
  const [text, setText] = useState("");
  const [problem, setProblem] = useState("");
  useDrop(fromFiles);
  const addText = (): void => {
    try {
      if (fromText(text)) setText("");
    } catch (error) {
      setProblem(messageOf(error));
    }
  };
  return (
    <details
      class="card clipper-import"
      open={isOpen}
      onToggle={(event) => setOpen(event.currentTarget.open)}
    >
      <summary>{t("clipperTitle")}</summary>
      <div class="stack">
        <p class="muted">{t("clipperIntro")}</p>
        <div class="row">
          <FileButton
            multiple
            label={t("clipperChoose")}
            accept=".json,application/json"
            onFiles={fromFiles}
          />
        </div>
        <Field
          label={t("clipperPaste")}
          placeholder='{ "name": …'
          rows={3}
          mono
          value={text}
          problem={problem}
          onInput={(typed) => {
            setText(typed);
            setProblem("");
          }}
        />
        {text.trim() && (
          <div class="row">
            <button type="button" class="primary" onClick={addText}>
              {t("clipperAdd")}
            </button>
          </div>
        )}
        {report?.problems.map((cause) => (
          <Problem key={cause} text={t("clipperNotAdded", cause)} />
        ))}
        <ul class="plain-list stack clipper-report" aria-live="polite" hidden={!report}>
          {report?.templates.map((each, index) => (
            <Outcome key={index} {...each} />
          ))}
        </ul>
      </div>
    </details>
  );
}
