import type { VNode } from "preact";
import { useId } from "preact/hooks";
import type { RuleProblems } from "../../../../core/routing/check-rule";
import { usualKeys } from "../../../../core/routing/org-protocol";
import { asksEmacs, PROTOCOLS, type Rule } from "../../../../core/routing/rule";
import { t } from "../../../../platform/strings";
import { Field, Problem } from "../../../../ui/field";

interface Props {
  rule: Rule;
  onChange: (changes: Partial<Rule>) => void;
}

function targetOf({ orgProtocol, journal, dateTree }: Rule): string {
  if (orgProtocol) return orgProtocol;
  if (journal) return "journal";
  return dateTree ? "dateTree" : "heading";
}

/** What kind of place a rule sends its captures to. */
export function TargetField(props: Props & { problem?: string; showsOrg: boolean }): VNode {
  const { rule, problem, showsOrg, onChange } = props;
  const id = useId();
  const choose = (target: string): void =>
    onChange({
      dateTree: target === "dateTree" || undefined,
      journal: target === "journal" || undefined,
      orgProtocol: PROTOCOLS.find((protocol) => protocol === target),
      // A rule that needs a file again must show that it lacks one.
      ...(!asksEmacs(rule) && /^(heading|dateTree)$/.test(target) && { file: rule.file ?? "" }),
    });
  return (
    <div class="field">
      <label for={id}>{t("target")}</label>
      <select
        id={id}
        value={targetOf(rule)}
        onChange={(event) => choose(event.currentTarget.value)}
      >
        <option value="heading">{t("targetHeading")}</option>
        <option value="dateTree">{t("targetDateTree")}</option>
        {!asksEmacs(rule) && <option value="journal">{t("targetJournal")}</option>}
        {!asksEmacs(rule) &&
          (showsOrg || rule.orgProtocol) &&
          PROTOCOLS.map((protocol) => (
            <option key={protocol} value={protocol}>
              org-protocol: {protocol}
            </option>
          ))}
      </select>
      <Problem text={problem} />
    </div>
  );
}

/** The keys of the Emacs templates that an org-protocol rule uses. */
export function ProtocolKeys({
  rule,
  problems,
  onChange,
}: Props & { problems: RuleProblems }): VNode {
  const { orgProtocol = "capture" } = rule;
  if (orgProtocol === "store-link") {
    return <p class="muted small aside target">{t("storeLinkHint")}</p>;
  }
  return (
    <>
      {(["linkKey", "selectionKey"] as const).map((field) => (
        <Field
          key={field}
          class={field === "linkKey" ? "file" : ""}
          label={t(field)}
          placeholder={usualKeys(orgProtocol)[field]}
          value={rule[field] ?? ""}
          problem={problems[field]}
          onInput={(key) => onChange({ [field]: key || undefined })}
        />
      ))}
    </>
  );
}
