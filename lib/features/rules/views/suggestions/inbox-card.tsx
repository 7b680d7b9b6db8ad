import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { describeDestination } from "../../../../core/routing/rule";
import { grouped } from "../../../../core/routing/suggestion";
import { pagesOf } from "../../../../platform/batches";
import { counted } from "../../../../platform/counted";
import { t } from "../../../../platform/strings";
import { Confirm } from "../../../../ui/confirm";
import { Check } from "../../../../ui/field";
import { Fold, LongList } from "../../../../ui/fold";
import { JobProgress, Outcome, useJob } from "../../../../ui/job";
import { send } from "../../send";
import type { Move, Moved } from "../../worker/inbox-moves";
import { type Ticks, useTicked } from "./use-ticked";

/** Each move writes two files, so a few make one step of the progress. */
const MOVES_AT_ONCE = 20;
/** With more places than this, the preview starts as a list of places. */
const MAX_OPEN = 3;

interface GroupProps {
  name: string;
  moves: Move[];
  ticks: Ticks;
  open: boolean;
}

function MoveGroup({ name, moves, ticks, open }: GroupProps): VNode {
  const ids = moves.map(({ id }) => id);
  const ticked = ids.filter(ticks.isOn).length;
  return (
    <div class="move-group">
      <input
        type="checkbox"
        aria-label={t("inboxMoveTo", name)}
        checked={ticked === ids.length}
        indeterminate={ticked > 0 && ticked < ids.length}
        onChange={(event) => ticks.set(ids, event.currentTarget.checked)}
      />
      <Fold open={open} name={name} items={moves}>
        {({ id, title }) => (
          <Check label={title} checked={ticks.isOn(id)} onChange={(on) => ticks.set([id], on)} />
        )}
      </Fold>
    </div>
  );
}

export function InboxCard(): VNode {
  const job = useJob();
  const ticks = useTicked();
  const [moves, setMoves] = useState<Move[]>();
  const [moved, setMoved] = useState<Moved>();
  const groups = useMemo(
    () => [...grouped(moves ?? [], ({ to }) => describeDestination(to))],
    [moves],
  );
  const chosen = moves?.filter(({ id }) => ticks.isOn(id)) ?? [];

  const preview = (): void =>
    job.start(t("suggestLooking"), async ({ signal }) => {
      setMoved(undefined);
      const found = await send("inboxMoves", {});
      if (!signal.aborted) setMoves(found);
    });
  const apply = (): void =>
    job.start(t("inboxMoving"), async ({ signal, onProgress }) => {
      setMoves(undefined);
      let all: Moved = { count: 0, problems: [] };
      let done = 0;
      for (const page of pagesOf(chosen, MOVES_AT_ONCE)) {
        signal.throwIfAborted();
        const { count, problems } = await send("applyMoves", { moves: page });
        setMoved((all = { count: all.count + count, problems: [...all.problems, ...problems] }));
        onProgress((done += page.length) / chosen.length);
      }
    });
  const [problem] = moved?.problems ?? [];
  return (
    <section class="card stack" aria-labelledby="inbox">
      <h2 id="inbox">{t("inboxTitle")}</h2>
      <p class="muted">{t("inboxHint")}</p>
      <div>
        <button type="button" onClick={preview}>
          {t("inboxApply")}
        </button>
      </div>
      {moves?.length === 0 && <Outcome tone="">{t("inboxNone")}</Outcome>}
      {moves?.[0] && (
        <>
          <LongList items={groups}>
            {([name, group]) => (
              <MoveGroup
                key={name}
                name={name}
                moves={group}
                ticks={ticks}
                open={groups.length <= MAX_OPEN}
              />
            )}
          </LongList>
          <Confirm
            label={counted(chosen.length, "inboxMoveOne", "inboxMove")}
            disabled={!chosen.length}
            onConfirm={apply}
            onCancel={() => setMoves(undefined)}
          />
        </>
      )}
      <JobProgress job={job} />
      {moved && !job.running && (
        <Outcome tone={problem ? "warn" : "good"}>
          <span class="grow">
            {counted(moved.count - moved.problems.length, "inboxMovedOne", "inboxMoved")}{" "}
            {problem && t("inboxStuck", moved.problems.length, problem)}
          </span>
          <a href="/library.html?view=captures">{t("linksSeeCaptures")}</a>
        </Outcome>
      )}
    </section>
  );
}
