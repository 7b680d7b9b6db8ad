import type { VNode } from "preact";
import { counted } from "../../../platform/counted";
import { t } from "../../../platform/strings";
import { Confirm } from "../../../ui/confirm";
import { Check } from "../../../ui/field";
import { FileButton } from "../../../ui/file-button";
import { JobProgress, Outcome } from "../../../ui/job";
import type { Answers } from "../import/link";
import type { Plan } from "./import-plan";
import { ImportPreview, SkippedRows } from "./import-preview";
import { Question } from "./question";
import { type ImportState, type Step, useImport } from "./use-import";

function Decision({ state, plan: { links, known } }: { state: ImportState; plan: Plan }): VNode {
  const { choices, choose, job, run, cancel } = state;
  if (!links.length)
    return <Outcome tone="">{t(known.length ? "linksNothingNew" : "linksNone")}</Outcome>;
  return (
    <Confirm
      label={counted(links.length, "linksImportOne", "linksImport")}
      disabled={Boolean(job.running)}
      onConfirm={run}
      onCancel={cancel}
    >
      {links.some(({ folders }) => folders.length) && (
        <Check
          label={t("linksFoldersAsTags")}
          checked={choices.foldersAsTags}
          onChange={(foldersAsTags) => choose({ foldersAsTags })}
        />
      )}
      {links.some(({ unread }) => unread) && (
        <Check
          label={t("linksUnreadAsTodo")}
          checked={choices.unreadAsTodo}
          onChange={(unreadAsTodo) => choose({ unreadAsTodo })}
        />
      )}
    </Confirm>
  );
}

function Result({ state, step }: { state: ImportState; step: Step }): VNode {
  const { files, answers, stored = 0, isFinished } = step;
  return isFinished ? (
    <Outcome>
      <span class="grow">{counted(stored, "linksImportedOne", "linksImported")}</span>
      <a href="/library.html?view=captures">{t("linksSeeCaptures")}</a>
    </Outcome>
  ) : (
    <Outcome tone="warn">
      <span class="grow">{t("linksStopped", stored.toLocaleString())}</span>
      <button type="button" class="quiet" onClick={() => state.read(files, answers)}>
        {t("linksGoOn")}
      </button>
    </Outcome>
  );
}

export function ImportCard(): VNode {
  const state = useImport();
  const { job, step, choices, read } = state;
  const { files = [], answers = {}, reading, plan, stored } = step ?? {};
  const hasStarted = stored !== undefined;
  const onDrop = (event: DragEvent): void => {
    event.preventDefault();
    const dropped = [...(event.dataTransfer?.files ?? [])];
    if (dropped.length) read(dropped, {});
  };
  return (
    <section
      class="card stack"
      aria-labelledby="import-links"
      onDragOver={(event) => event.preventDefault()}
      onDrop={onDrop}
    >
      <h2 id="import-links">{t("linksTitle")}</h2>
      <p class="muted">{t("linksHint")}</p>
      <div class="row">
        <FileButton
          multiple
          label={t("linksChoose")}
          accept=".html,.htm,.csv,.tsv,.txt,.zip,.json"
          onFiles={(chosen) => read(chosen, {})}
        />
        <span class="clip muted">{files.map(({ name }) => name).join(", ")}</span>
      </div>
      {!plan && <JobProgress job={job} />}
      {(Object.keys(hasStarted ? {} : answers) as (keyof Answers)[]).map((question) => (
        <Question
          key={question}
          question={question}
          answer={answers[question]}
          onAnswer={(answer) => read(files, { ...answers, [question]: answer })}
        />
      ))}
      {reading && plan && !hasStarted && <ImportPreview {...{ reading, plan, choices }} />}
      {step && hasStarted && !job.running && <Result state={state} step={step} />}
      {reading && <SkippedRows reading={reading} />}
      {plan && !hasStarted && <Decision state={state} plan={plan} />}
      {plan && <JobProgress job={job} />}
    </section>
  );
}
