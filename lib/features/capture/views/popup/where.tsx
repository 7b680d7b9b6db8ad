import type { VNode } from "preact";
import { isNotePath } from "../../../../core/notes/note-path";
import { hasMarkup } from "../../../../core/notes/template/has-markup";
import { describeDestination, type Destination, literalPlace } from "../../../../core/routing/rule";
import type { Situation } from "../../../../core/routing/situation";
import type { Target } from "../../../../core/routing/target";
import { joinedName, t } from "../../../../platform/strings";
import { DestinationField } from "../../../../ui/destination-field";
import { useAttempt } from "../../../../ui/use-answer";
import { send } from "../../send";
import type { Chooser } from "../../worker/choose-route";
import { knownPlaces } from "../known";
import { situationProblem } from "../situation-text";

function reasonFor(chooser: Chooser): string {
  if (chooser.by !== "rule") return t(joinedName("by", chooser.by));
  return t(joinedName("by", chooser.rule.type), chooser.index + 1, chooser.rule.match ?? "");
}

interface WhereProps {
  /** "" for a note with no page. */
  url: string;
  /** What the user typed, if anything. */
  typed: string | undefined;
  /** Where the capture would go; nothing while that is unknown or the typed text is no place. */
  destination: Destination | undefined;
  chooser: Chooser | undefined;
  situation: Situation | undefined;
  problem: string | undefined;
  /** Asks how the capture would be written, by the latest keystrokes. */
  findTarget: () => Promise<Target | undefined>;
  onInput: (typed: string | undefined) => void;
}

/** The destination, what chose it, and the offer to make it a rule. */
export function Where(props: WhereProps): VNode {
  const { url, typed, destination, chooser, problem, findTarget, onInput } = props;
  const [failure, attempt] = useAttempt();
  const isFixed = ["pin", "page", "template"].includes(chooser?.by ?? "");
  const isPattern = hasMarkup(typed ?? "");
  const why = chooser && destination ? reasonFor(chooser) : "";
  const reason =
    why && isPattern && destination ? t("byPattern", describeDestination(destination)) : why;
  const rule = chooser?.by === "rule" ? chooser.rule : undefined;
  const ownRule = rule && (rule.type === "site" || rule.journal || rule.clipper);
  const canKeep = destination && url && isNotePath(destination.file);
  const passedOver = typed === undefined && situationProblem(props.situation);
  const keep = async (): Promise<void> => {
    const to = await findTarget();
    if (to) await send("sendSiteHere", { url, to }).then(() => onInput(undefined));
  };
  return (
    <div>
      <DestinationField
        known={knownPlaces}
        value={typed ?? (destination ? describeDestination(literalPlace(destination)) : "")}
        problem={failure || problem}
        onInput={onInput}
      />
      <div class="row reason">
        <span class="grow clip muted small" title={reason}>
          {reason}
        </span>
        {canKeep && url.startsWith("http") && !ownRule && !isFixed && (
          <button type="button" class="quiet" onClick={() => attempt(keep)}>
            {t("alwaysHere")}
          </button>
        )}
      </div>
      {passedOver && <p class="notice warn small passed-over">{passedOver}</p>}
    </div>
  );
}
