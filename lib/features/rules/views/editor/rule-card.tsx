import type { VNode } from "preact";
import { useId, useState } from "preact/hooks";
import { asksEmacs, isFolder, namesFile, type Rule, todoOf } from "../../../../core/routing/rule";
import { formatTags, parseTags } from "../../../../core/routing/tags";
import { RULE_TYPE_NAMES, RULE_TYPES, type RuleType } from "../../../../core/routing/types/list";
import { joinedName, type StringName, t } from "../../../../platform/strings";
import { Check, Field } from "../../../../ui/field";
import { IconButton } from "../../../../ui/icon";
import { TemplateEditor, TemplateSummary } from "./clipper/template-editor";
import { OverrideField } from "./override-field";
import { PaperFields } from "./paper-fields";
import { FileField, HeadingField, type Places } from "./place-fields";
import { ProtocolKeys, TargetField } from "./target-field";
import { TemplateField } from "./template-field";
import type { Row } from "./use-rules";
import type { OpenPage } from "./use-surroundings";

interface RuleCardProps {
  row: Row;
  number: number;
  isLast: boolean;
  /** An earlier rule takes everything. */
  unreachable: boolean;
  places: Places;
  showsOrg: boolean;
  hasDailyNote: boolean;
  /** An open page that this rule takes. */
  page: OpenPage | undefined;
  onPreview: (page: OpenPage) => void;
  onChange: (rule: Rule) => void;
  onMove: (step: number) => void;
  onDelete: () => void;
}

function extras(rule: Rule): string {
  const { tags = [], template, newestFirst, separate } = rule;
  if (rule.clipper) return t("clipperEdit");
  if (rule.orgProtocol) return `org-protocol: ${rule.orgProtocol}`;
  const parts = [
    rule.dateTree && t("targetDateTree"),
    todoOf(rule),
    ...tags.map((tag) => `#${tag}`),
    template && t("template"),
    newestFirst && t("newestFirst"),
    separate && t("ruleSeparate"),
    rule.bibliography,
  ];
  return parts.filter(Boolean).join(" · ") || t("ruleMore");
}

export function RuleCard(props: RuleCardProps): VNode {
  const { row, number, places, showsOrg, page, onMove } = props;
  const { rule, problems } = row;
  const matchField = RULE_TYPES[rule.type].match;
  const id = useId();
  const [open, setOpen] = useState(false);
  const [tags, setTags] = useState(() => formatTags(rule.tags ?? []));
  const change = (changes: Partial<Rule>): void => props.onChange({ ...rule, ...changes });
  const changeType = (type: RuleType): void => {
    const match = RULE_TYPES[type].match && rule.match;
    const inEmacs = asksEmacs({ type }) && {
      file: undefined,
      journal: undefined,
      orgProtocol: undefined,
    };
    change({ type, match, ...inEmacs });
  };
  const isOffered = (type: RuleType): boolean =>
    type === rule.type ||
    (type === "trigger" ? Boolean(rule.clipper) : showsOrg || !asksEmacs({ type }));
  const heading = (
    <HeadingField
      places={places}
      file={rule.journal ? "" : (rule.file ?? "")}
      value={rule.heading ?? ""}
      problem={problems.heading}
      onInput={(typed) => change({ heading: typed })}
    />
  );
  const inFolder = isFolder(rule.file ?? "") || rule.template === "denote";
  const text = (field: "match" | "heading" | "todo", label: StringName, example: string): VNode => (
    <Field
      class={field}
      label={t(label)}
      placeholder={example}
      mono={field === "match" && matchField?.isCode}
      value={rule[field] ?? ""}
      // A field that was never typed in is not yet a mistake.
      problem={rule[field] === undefined ? undefined : problems[field]}
      onInput={(value) => change({ [field]: value })}
    />
  );
  return (
    <li
      class={`card rule ${rule.enabled === false ? "off" : ""}`}
      aria-label={t("ruleNumber", number)}
    >
      <span class="number" aria-hidden="true">
        {number}
      </span>
      <div class="rule-fields">
        <div class="field">
          <label for={id}>{t("ruleWhen")}</label>
          <select
            id={id}
            value={rule.type}
            onChange={(event) => changeType(event.currentTarget.value as RuleType)}
          >
            {RULE_TYPE_NAMES.filter(isOffered).map((type) => (
              <option key={type} value={type}>
                {t(joinedName("type", type))}
              </option>
            ))}
          </select>
        </div>
        {matchField && text("match", matchField.label, matchField.example)}
        {asksEmacs(rule) && (
          <>
            {text("heading", "ruleHeading", rule.type === "current" ? "Tasks" : "Projects")}
            <p class="muted small aside">
              {t(rule.type === "current" ? "currentHint" : "projectHint")}
            </p>
          </>
        )}
        {namesFile(rule) && (
          <>
            <FileField
              places={places}
              value={rule.file ?? ""}
              problem={problems.file}
              onInput={(file) => change({ file, ...(isFolder(file) && { heading: undefined }) })}
            />
            {inFolder ? <p class="muted small aside own-note">{t("folderRuleHint")}</p> : heading}
          </>
        )}
        {rule.clipper && <TemplateSummary template={rule.clipper} />}
        {rule.journal && (
          <p class={`muted small aside ${props.hasDailyNote ? "daily" : "target"}`}>
            {t("journalRuleHint")}
          </p>
        )}
        {rule.journal && props.hasDailyNote && heading}
        {rule.orgProtocol && <ProtocolKeys rule={rule} problems={problems} onChange={change} />}
      </div>
      <div class="row rule-foot">
        <button
          type="button"
          class="quiet more"
          aria-expanded={open}
          onClick={() => setOpen(!open)}
        >
          <span class="clip">{extras(rule)}</span>
        </button>
        {page && (
          <button type="button" class="quiet try" onClick={() => props.onPreview(page)}>
            <span class="clip">{t("tryOnPage", page.title)}</span>
          </button>
        )}
        <span class="grow">
          {props.unreachable && <span class="badge warn">{t("unreachable")}</span>}
        </span>
        <Check
          label={t("ruleOn")}
          checked={rule.enabled !== false}
          onChange={(on) => change({ enabled: on ? undefined : false })}
        />
        <IconButton
          icon="up"
          label={t("moveUp", number)}
          disabled={number === 1}
          onClick={() => onMove(-1)}
        />
        <IconButton
          icon="down"
          label={t("moveDown", number)}
          disabled={props.isLast}
          onClick={() => onMove(1)}
        />
        <IconButton icon="trash" label={t("deleteRule", number)} onClick={props.onDelete} />
      </div>
      {rule.clipper && (open || problems.clipper) && (
        <TemplateEditor
          template={rule.clipper}
          problem={problems.clipper}
          onChange={(clipper) => change({ clipper })}
        />
      )}
      {!rule.clipper &&
        (open ||
          problems.template ||
          problems.todo ||
          problems.bibliography ||
          problems.orgProtocol) && (
          <div class="rule-fields rule-more" onFocusIn={() => setOpen(true)}>
            <TargetField
              showsOrg={showsOrg}
              rule={rule}
              problem={problems.orgProtocol}
              onChange={change}
            />
            {!rule.orgProtocol && (
              <>
                <Field
                  label={t("tags")}
                  value={tags}
                  onInput={(typed) => {
                    setTags(typed);
                    change({ tags: typed.trim() ? parseTags(typed) : undefined });
                  }}
                />
                {text("todo", "ruleTodo", todoOf(rule) || t("noTodo"))}
                <div class="order">
                  <Check
                    label={t("newestFirst")}
                    checked={rule.newestFirst === true}
                    onChange={(on) => change({ newestFirst: on || undefined })}
                  />
                  <Check
                    label={t("ruleSeparate")}
                    checked={rule.separate === true}
                    onChange={(on) => change({ separate: on || undefined })}
                  />
                </div>
                <OverrideField
                  words={["ruleImages", "imagesSave", "imagesLink"]}
                  value={rule.saveImages}
                  onChange={(saveImages) => change({ saveImages })}
                />
                <PaperFields rule={rule} problem={problems.bibliography} onChange={change} />
                <TemplateField
                  showsOrg={showsOrg}
                  rule={rule}
                  problem={problems.template}
                  onChange={change}
                />
              </>
            )}
          </div>
        )}
    </li>
  );
}
