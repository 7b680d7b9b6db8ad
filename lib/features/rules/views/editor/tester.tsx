import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { cleanAddress, typedAddress } from "../../../../core/notes/address";
import { judgeRules } from "../../../../core/routing/route";
import {
  asksEmacs,
  describeDestination,
  type Destination,
  type Rule,
  soughtHeading,
} from "../../../../core/routing/rule";
import { hostOf } from "../../../../core/routing/site";
import { NO_EMACS } from "../../../../core/routing/situation";
import type { Verdict } from "../../../../core/routing/types/rule-type";
import { type StringName, t } from "../../../../platform/strings";
import { Field } from "../../../../ui/field";
import { Icon } from "../../../../ui/icon";
import { useAnswer, useTicks } from "../../../../ui/use-answer";
import { sendToCapture } from "../../../capture/index";
import { situationProblem } from "../../../capture/views/index";
import { describeTarget } from "./describe-target";

const REASONS: Record<Verdict, StringName> = {
  applies: "verdictApplies",
  off: "verdictOff",
  noBuffer: "verdictNoBuffer",
  noHeading: "verdictNoHeading",
  noProject: "verdictNoProject",
  notFound: "verdictNotFound",
  noPaper: "verdictNoPaper",
  otherSite: "verdictOtherSite",
};

interface TesterProps {
  /** Nothing while a rule is broken. */
  rules: Rule[] | undefined;
  inbox: string;
  pin: Destination | null | undefined;
}

function Verdicts({
  rules,
  inbox,
  address,
}: {
  rules: Rule[];
  inbox: string;
  address: string;
}): VNode {
  const emacsRules = rules.filter(asksEmacs);
  const { value: situation = NO_EMACS } = useAnswer(
    () => (emacsRules.length ? sendToCapture("situation", { rules: emacsRules }) : undefined),
    [JSON.stringify(emacsRules), useTicks(2000)],
  );
  const verdicts = judgeRules(rules, address, situation);
  const lines = verdicts.map((verdict, index) => {
    const rule = rules[index] as Rule;
    const wins = verdict === "applies";
    const problem = verdict === "noBuffer" && situationProblem(situation);
    if (problem) return { wins, text: t("verdictProblem", index + 1, problem) };
    const sought = rule.match ?? soughtHeading(rule);
    const seen = asksEmacs(rule) && "file" in situation ? situation.file : hostOf(address);
    const subject = wins ? describeTarget(rule, situation) : sought;
    return { wins, text: t(REASONS[verdict], index + 1, subject, seen) };
  });
  if (!verdicts.includes("applies")) lines.push({ wins: true, text: t("verdictInbox", inbox) });
  return (
    <ol class="plain-list verdicts">
      {lines.map(({ wins, text }) => (
        <li key={text} class={wins ? "notice good" : "notice passed"}>
          <Icon name={wins ? "check" : "close"} />
          {text}
        </li>
      ))}
    </ol>
  );
}

/** Shows which rule wins for an address, and why the earlier ones did not. */
export function Tester({ rules, inbox, pin }: TesterProps): VNode {
  const [typed, setTyped] = useState("");
  const address = typedAddress(typed);
  const problem = address ? (rules ? undefined : t("testerBroken")) : t("testerNotAddress");
  return (
    <section class="card stack" aria-label={t("tester")}>
      <Field
        label={t("tester")}
        placeholder="https://"
        value={typed}
        problem={typed.trim() && problem}
        onInput={setTyped}
      />
      <div class="stack" aria-live="polite" hidden={!address || !rules}>
        {pin && <p class="notice warn">{t("testerPinned", describeDestination(pin))}</p>}
        {address && rules && <Verdicts rules={rules} inbox={inbox} address={address} />}
        {address && cleanAddress(address) !== address && (
          <p class="muted small">{t("testerCleaned", cleanAddress(address))}</p>
        )}
      </div>
    </section>
  );
}
