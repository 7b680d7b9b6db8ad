import * as v from "valibot";
import { setting } from "../../platform/store/setting";

const MAX_MARKS = 100_000;
const MAX_POSITIONS = 2000;

/** How far the user has come: the first block in view, and the share that has been seen. */
export const PositionSchema = v.object({
  block: v.pipe(v.number(), v.integer(), v.minValue(0)),
  share: v.pipe(v.number(), v.minValue(0), v.maxValue(1)),
});
export type Position = v.InferOutput<typeof PositionSchema>;

// Both are objects, which a restore merges field by field. So "unread" is stored too: it must
// outweigh a backup's "read".
export const readMarks = setting<Record<string, boolean>>("libraryRead", {});
export const positions = setting<Record<string, Position>>("libraryPositions", {});

/** The latest stand last, and the earliest make room. */
function withLatest<T>(old: Record<string, T>, latest: [string, T][], limit: number): typeof old {
  const changed = new Set(latest.map(([id]) => id));
  const kept = Object.entries(old).filter(([id]) => !changed.has(id));
  return Object.fromEntries([...kept, ...latest].slice(-limit));
}

let turn: Promise<unknown> = Promise.resolve();

function inTurn(work: () => Promise<void>): Promise<void> {
  const done = turn.then(work);
  turn = done.catch(() => undefined);
  return done;
}

/** Either way, the entries will next open at their start. */
export function markRead(ids: string[], isRead: boolean): Promise<void> {
  return inTurn(async () => {
    const marks = ids.map((id): [string, boolean] => [id, isRead]);
    await readMarks.set(withLatest(await readMarks.get(), marks, MAX_MARKS));
    const ended = new Set(ids);
    const open = Object.entries(await positions.get()).filter(([id]) => !ended.has(id));
    await positions.set(Object.fromEntries(open));
  });
}

export function keepPosition(id: string, position: Position): Promise<void> {
  return inTurn(async () =>
    positions.set(withLatest(await positions.get(), [[id, position]], MAX_POSITIONS)),
  );
}
