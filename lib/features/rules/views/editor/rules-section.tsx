import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { messageOf } from "../../../../core/refusal";
import { MAX_RULES_FILE_BYTES, readRulesFile } from "../../../../core/routing/read-rules-file";
import { winningRule } from "../../../../core/routing/route";
import { type Rule, writeRulesFile } from "../../../../core/routing/rule";
import { catchAllOf } from "../../../../core/routing/site-rule";
import { t } from "../../../../platform/strings";
import { download } from "../../../../ui/download";
import { Problem } from "../../../../ui/field";
import { FileButton } from "../../../../ui/file-button";
import { Icon } from "../../../../ui/icon";
import { useAnswer, useAttempt, useChanges } from "../../../../ui/use-answer";
import { sendToCapture } from "../../../capture/index";
import { TemplateImport } from "./clipper/template-import";
import { holdsTemplates, useTemplateImport, withChangedRule } from "./clipper/use-template-import";
import { DefaultsCard } from "./defaults-card";
import { OrcaImport } from "./orca-import";
import { RULE_FOR_PAPERS } from "./paper-fields";
import { RuleCard } from "./rule-card";
import "./rules-section.css";
import { Tester } from "./tester";
import { type Row, toRow, useRules } from "./use-rules";
import { type OpenPage, useOpenPages, usePlaces } from "./use-surroundings";

async function readRules(file: File): Promise<Rule[]> {
  try {
    const bytes = await file.slice(0, MAX_RULES_FILE_BYTES + 1).arrayBuffer();
    return readRulesFile(new Uint8Array(bytes));
  } catch (error) {
    throw new Error(t("importFailed", file.name, messageOf(error)), { cause: error });
  }
}

export function RulesSection(): VNode | null {
  const { rows, broken, saving, problem, setRows } = useRules();
  const changes = useChanges();
  const defaults = useAnswer(() => sendToCapture("rules", {}), [changes]).value;
  const pin = useAnswer(() => sendToCapture("pinned", {}), [changes]).value;
  const options = useAnswer(() => sendToCapture("folderOptions", {}), [changes]).value;
  const [places, pages] = [usePlaces(), useOpenPages()];
  const [tried, setTried] = useState("");
  const [undo, setUndo] = useState<{ text: string; rows: Row[] }>();
  const [importProblem, attempt] = useAttempt();
  const edit = (next: Row[], undoText?: string): void => {
    setUndo(undoText && rows ? { text: undoText, rows } : undefined);
    setRows(next);
  };
  const importer = useTemplateImport(rows ?? [], edit);
  if (!rows || !defaults) return null;

  const { inbox, articles } = defaults;
  const { showsOrg = false, hasDailyNote = false } = options ?? {};
  const rules = rows.map(({ rule }) => rule);
  const catchAll = catchAllOf(rules);
  // After a rule that takes everything, a new one would never apply.
  const add = (): void =>
    edit(rows.toSpliced(catchAll, 0, toRow({ type: "site", file: articles || inbox })));
  const importFile = async (file: File, ...more: File[]): Promise<void> => {
    if (more.length || (await holdsTemplates(file))) return importer.fromFiles([file, ...more]);
    const read = await readRules(file);
    edit(
      read.map((rule) => toRow(rule)),
      t("imported", file.name, read.length),
    );
  };
  const winners = pages.map(({ url }) => (broken < 0 ? winningRule(rules, url) : -1));
  const preview = ({ url }: OpenPage): void => {
    setTried(url);
    document.querySelector(".tester")?.scrollIntoView({ block: "nearest" });
  };
  const status = broken >= 0 ? t("notSaved", broken + 1) : t(saving ? "saving" : "saved");

  return (
    <>
      <div class="row wrap">
        <h1>{t("sectionRules")}</h1>
        <span class="rules-state">
          <span class={`badge ${broken >= 0 ? "warn" : ""}`} role="status">
            {status}
          </span>
        </span>
        <FileButton
          label={t("import")}
          accept=".json,application/json"
          multiple
          onFiles={(files) => attempt(() => importFile(...files))}
        />
        <button
          type="button"
          disabled={broken >= 0}
          onClick={() => download("baleen-rules.json", writeRulesFile(rules), "application/json")}
        >
          {t("export")}
        </button>
        <button type="button" class="primary" onClick={add}>
          <Icon name="plus" />
          {t("addRule")}
        </button>
      </div>
      <p class="muted">{t("rulesIntro")}</p>
      <Problem text={importProblem || problem} />
      {undo && (
        <p class="notice" role="status">
          <span class="grow">{undo.text}</span>
          <button
            type="button"
            class="quiet"
            onClick={() => {
              edit(undo.rows);
              importer.forget();
            }}
          >
            {t("undo")}
          </button>
        </p>
      )}
      <TemplateImport importer={importer} />
      {!rows.length && <p class="card muted">{t("rulesEmpty")}</p>}
      <ol class="plain-list stack" hidden={!rows.length}>
        {rows.map((row, index) => (
          <RuleCard
            key={row.key}
            row={row}
            number={index + 1}
            isLast={index === rows.length - 1}
            unreachable={index > catchAll}
            {...{ places, showsOrg, hasDailyNote }}
            page={pages[winners.indexOf(index)]}
            onPreview={preview}
            onChange={(rule) => edit(withChangedRule(rows, index, rule))}
            onMove={(step) => edit(rows.toSpliced(index, 1).toSpliced(index + step, 0, row))}
            onDelete={() => edit(rows.toSpliced(index, 1), t("ruleDeleted", index + 1))}
          />
        ))}
      </ol>
      {!rules.some(({ type }) => type === "paper") && (
        <p class="row wrap card">
          <span class="grow muted">{t("paperRuleHint")}</span>
          <button type="button" onClick={() => edit([toRow(RULE_FOR_PAPERS), ...rows])}>
            {t("paperRuleAdd")}
          </button>
        </p>
      )}
      <Tester
        rules={broken < 0 ? rules : undefined}
        {...{ inbox, articles, pin, pages }}
        typed={tried}
        onInput={setTried}
      />
      <DefaultsCard {...defaults} {...options} />
      {showsOrg && (
        <OrcaImport
          hasRules={rows.length > 0}
          onImport={(read, keep) =>
            edit(
              [...read.map((rule) => toRow(rule)), ...(keep ? rows : [])],
              t("orcaImported", read.length),
            )
          }
        />
      )}
    </>
  );
}
