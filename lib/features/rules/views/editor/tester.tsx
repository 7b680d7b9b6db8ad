import type { VNode } from "preact";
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
import { fold } from "../../../../core/search/fold";
import { type StringName, t } from "../../../../platform/strings";
import { Icon } from "../../../../ui/icon";
import { type Choice, Picker } from "../../../../ui/picker";
import { useAnswer, useTicks } from "../../../../ui/use-answer";
import { sendToCapture } from "../../../capture/index";
import { situationProblem } from "../../../capture/views/index";
import { describeTarget } from "./describe-target";
import { PagePreview } from "./page-preview";
import type { OpenPage } from "./use-surroundings";

const SHOWN = 7;

const REASONS: Record<Verdict, StringName> = {
  applies: "verdictApplies",
  off: "verdictOff",
  noBuffer: "verdictNoBuffer",
  noHeading: "verdictNoHeading",
  noProject: "verdictNoProject",
  notFound: "verdictNotFound",
  noPaper: "verdictNoPaper",
  otherSite: "verdictOtherSite",
  byHand: "verdictByHand",
  needsPage: "verdictNeedsPage",
};

interface TesterProps {
  /** Nothing while a rule is broken. */
  rules: Rule[] | undefined;
  inbox: string;
  articles: string;
  pin: Destination | null | undefined;
  pages: OpenPage[];
  typed: string;
  onInput: (typed: string) => void;
}

interface VerdictsProps extends Pick<TesterProps, "inbox" | "articles"> {
  rules: Rule[];
  address: string;
}

function Verdicts({ rules, inbox, articles, address }: VerdictsProps): VNode {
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
  const otherwise = articles ? t("verdictArticles", articles, inbox) : t("verdictInbox", inbox);
  if (!verdicts.includes("applies")) lines.push({ wins: true, text: otherwise });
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

/** Shows which rule wins for an address, why the earlier ones did not, and what it would write. */
export function Tester(props: TesterProps): VNode {
  const { rules, inbox, articles, pin, pages, typed } = props;
  const address = typedAddress(typed);
  const page = pages.find(({ url }) => url === address);
  const offered = (isTyped: boolean): Choice[] =>
    pages
      .filter(({ url, title }) => !isTyped || fold(`${title} ${url}`).includes(fold(typed)))
      .slice(0, SHOWN)
      .map(({ url, title }) => ({ text: `${title} · ${hostOf(url)}`, marks: [], value: url }));
  const problem = address ? (rules ? undefined : t("testerBroken")) : t("testerNotAddress");
  return (
    <section class="card stack tester" aria-label={t("tester")}>
      <Picker
        optional
        label={t("tester")}
        placeholder={t("testerExample")}
        value={typed}
        problem={typed.trim() && problem}
        choices={offered}
        onInput={props.onInput}
      />
      <div class="stack" aria-live="polite" hidden={!address || !rules}>
        {pin && <p class="notice warn">{t("testerPinned", describeDestination(pin))}</p>}
        {address && rules && <Verdicts rules={rules} {...{ inbox, articles, address }} />}
        {address && cleanAddress(address) !== address && (
          <p class="muted small">{t("testerCleaned", cleanAddress(address))}</p>
        )}
      </div>
      {page && rules && <PagePreview page={page} />}
    </section>
  );
}
