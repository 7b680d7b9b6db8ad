import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { describeDestination } from "../../../core/routing/rule";
import { t } from "../../../platform/strings";
import { Problem } from "../../../ui/field";
import { useAnswer, useAttempt, useChanges } from "../../../ui/use-answer";
import { send } from "../send";
import type { Deleted } from "../store/trash";
import { TRASH_DAYS } from "../trash-days";
import "./captures-page.css";

const PAGE = 5;
const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

function DeletedRow({ id, title, destination, deletedAt }: Deleted): VNode {
  const [problem, attempt] = useAttempt();
  return (
    <li class="deleted-row">
      <div class="row">
        <div class="grow">
          <p class="clip" title={title}>
            {title}
          </p>
          <p class="clip muted small">
            {t("deletedFrom", describeDestination(destination), WHEN.format(deletedAt))}
          </p>
        </div>
        <button
          type="button"
          aria-label={t("bringBackOne", title)}
          onClick={() => attempt(() => send("untrash", { id }))}
        >
          {t("bringBack")}
        </button>
      </div>
      <Problem text={problem} />
    </li>
  );
}

/** What was deleted and can still be brought back. Among other cards it shows nothing while there is none. */
export function DeletedCard({ isAlone }: { isAlone?: boolean }): VNode | null {
  const [count, setCount] = useState(isAlone ? PAGE * 10 : PAGE);
  const [isAsking, setAsking] = useState(false);
  const rows = useAnswer(() => send("deleted", { count: count + 1 }), [count, useChanges()]).value;
  if (!rows?.length) {
    return rows && isAlone ? <p class="card muted">{t("deletedEmpty", TRASH_DAYS)}</p> : null;
  }
  const empty = (): void => void send("emptyTrash", {}).then(() => setAsking(false));
  return (
    <section class="card stack" aria-labelledby="deleted">
      <div class="row">
        <h2 id="deleted" class="grow">
          {t(isAlone ? "sectionCaptures" : "deletedTitle")}
        </h2>
        <button type="button" class="quiet" onClick={() => setAsking(true)}>
          {t("deleteForGood")}…
        </button>
      </div>
      {isAsking ? (
        <p class="notice warn" role="alert">
          <span class="grow">{t("deleteForGoodQuestion")}</span>
          <button type="button" class="quiet" onClick={empty}>
            {t("deleteForGood")}
          </button>
          <button type="button" class="quiet" onClick={() => setAsking(false)}>
            {t("keep")}
          </button>
        </p>
      ) : (
        <p class="muted">{t("deletedIntro", TRASH_DAYS)}</p>
      )}
      <ul class="plain-list">
        {rows.slice(0, count).map((row) => (
          <DeletedRow key={row.id} {...row} />
        ))}
      </ul>
      {rows.length > count && (
        <div>
          <button type="button" class="quiet" onClick={() => setCount(count * 4)}>
            {t("showOlder")}
          </button>
        </div>
      )}
    </section>
  );
}
