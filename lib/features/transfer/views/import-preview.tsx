import type { VNode } from "preact";
import { localDay } from "../../../core/local-day";
import { counted } from "../../../platform/counted";
import { type StringName, t } from "../../../platform/strings";
import { Fold, LongList } from "../../../ui/fold";
import type { Link } from "../import/link";
import type { Origin, Reading } from "../import/read-files";
import { Figures } from "./figures";
import { type Choices, type Plan, toNewLink } from "./import-plan";

const UNSEARCHED: Partial<Record<Plan["notes"], StringName>> = {
  away: "linksNotesAway",
  never: "linksNotesNever",
};

function LinkRow({ link, choices }: { link: Link; choices: Choices }): VNode {
  const { url, title, tags, todo, addedAt } = toNewLink(link, choices);
  const tagged = tags.map((tag) => `#${tag}`).join(" ");
  return (
    <div class="row link-row">
      <span class="muted small day">{localDay(new Date(addedAt))}</span>
      {todo && <span class="badge">TODO</span>}
      <span class="clip" title={url}>
        {title || url}
      </span>
      <span class="clip muted small tags" title={tagged}>
        {tagged}
      </span>
    </div>
  );
}

const placed = ({ file, line, isEntry }: Origin, text: string): string =>
  t(isEntry ? "linksAtEntry" : "linksAtLine", file, line, text);

/** The rows that give no link of their own. */
export function SkippedRows({ reading: { skipped, merged } }: { reading: Reading }): VNode {
  return (
    <>
      {skipped.length > 0 && (
        <div class="skipped">
          <Fold open name={t("linksSkippedRows")} items={skipped}>
            {(row) => placed(row, row.cause)}
          </Fold>
        </div>
      )}
      {merged.length > 0 && (
        <div class="merged">
          <Fold open name={t("linksMergedRows")} items={merged}>
            {(row) => placed(row, t("linksMergedInto", row.name, row.into))}
          </Fold>
        </div>
      )}
    </>
  );
}

interface PreviewProps {
  reading: Reading;
  plan: Plan;
  choices: Choices;
}

export function ImportPreview({ reading, plan, choices }: PreviewProps): VNode {
  const undated = plan.links.filter(({ addedAt }) => addedAt === undefined).length;
  const unsearched = plan.links.length > 0 && UNSEARCHED[plan.notes];
  const remarks = [
    ...reading.remarks.slice(0, 20),
    ...(undated ? [counted(undated, "linksUndatedOne", "linksUndated")] : []),
    ...(unsearched ? [t(unsearched)] : []),
  ];
  return (
    <>
      <Figures
        figures={[
          ["linksNew", plan.links.length],
          ["linksKnown", plan.known.length],
          ["linksSkipped", reading.skipped.length],
        ]}
      />
      {remarks.map((remark) => (
        <p key={remark} class="notice">
          {remark}
        </p>
      ))}
      {plan.places.length > 0 && <h3>{t("linksWhere")}</h3>}
      <div class="places" hidden={!plan.places.length}>
        <LongList items={plan.places}>
          {({ name, links }) => (
            <Fold key={name} name={name} items={links} open={name === plan.places[0]?.name}>
              {(link) => <LinkRow link={link} choices={choices} />}
            </Fold>
          )}
        </LongList>
      </div>
      {plan.known.length > 0 && (
        <Fold name={t("linksKnownRows")} items={plan.known}>
          {(link) => <LinkRow link={link} choices={choices} />}
        </Fold>
      )}
    </>
  );
}
