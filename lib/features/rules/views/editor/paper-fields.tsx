import type { VNode } from "preact";
import type { Rule } from "../../../../core/routing/rule";
import { t } from "../../../../platform/strings";
import { Field } from "../../../../ui/field";
import { OverrideField } from "./override-field";

const BIBLIOGRAPHY = "references.bib";

/** A note of its own for each paper, and its entry in a bibliography. */
export const RULE_FOR_PAPERS: Rule = {
  type: "paper",
  file: "Papers/",
  template: "paper",
  bibliography: BIBLIOGRAPHY,
};

interface PaperFieldsProps {
  rule: Rule;
  problem: string | undefined;
  onChange: (changes: Partial<Rule>) => void;
}

/** What a rule does with a PDF, and with a citation. */
export function PaperFields({ rule, problem, onChange }: PaperFieldsProps): VNode {
  return (
    <>
      <OverrideField
        words={["rulePdf", "pdfSave", "pdfLink"]}
        value={rule.savePdf}
        onChange={(savePdf) => onChange({ savePdf })}
      />
      <Field
        label={t("ruleBibliography")}
        placeholder={t("bibliographyExample", BIBLIOGRAPHY)}
        value={rule.bibliography ?? ""}
        problem={problem}
        onInput={(file) => onChange({ bibliography: file || undefined })}
      />
    </>
  );
}
