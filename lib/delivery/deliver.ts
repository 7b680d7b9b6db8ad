import type { Capture } from "../capture/capture";
import { renderCapture } from "../capture/render";
import { messageOf } from "../notes/refusal";
import { announceChange } from "../store/changes";
import { db, type OutboxRow } from "../store/database";
import { markdownFor, sendAttachments } from "./attachments";
import { ask, CompanionAway } from "./companion";
import type { Filed } from "./protocol";

const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 30_000;

export function backOff(tries: number): number {
  return Math.min(FIRST_RETRY_MS * 2 ** tries, LONGEST_RETRY_MS);
}

async function send(capture: Capture, row: OutboxRow): Promise<Filed> {
  const { id, destination, newestFirst, filed } = capture;
  const body = await db.bodies.get(id);
  await sendAttachments(body);
  const request = {
    id,
    ...destination,
    newestFirst,
    entry: renderCapture({ ...capture, body: markdownFor(destination.file, body) }),
  };
  // Noted first, since the worker may be stopped before the answer comes.
  await db.outbox.update(row.position, { unanswered: true });
  if (!row.from) return ask("insert", { ...request, mayExist: row.unanswered });
  return ask("move", { ...request, from: { file: row.from, receipt: filed?.receipt } });
}

/** Tries to deliver one row. Returns the time of the next try, or nothing once it is filed. */
export async function deliver(position: number): Promise<number | undefined> {
  const row = await db.outbox.get(position);
  const capture = row && (await db.captures.get(row.captureId));
  if (!row || !capture) return undefined;
  let answered = false;
  try {
    const filed = await send(capture, row);
    answered = true;
    const destination = { ...capture.destination, file: filed.file };
    await db.transaction("rw", [db.captures, db.outbox], () =>
      Promise.all([
        db.captures.put({ ...capture, state: "filed", filed, destination }),
        db.outbox.delete(position),
      ]),
    );
    return undefined;
  } catch (error) {
    const retryAt = Date.now() + backOff(row.tries);
    const unanswered = row.unanswered || answered || error instanceof CompanionAway;
    const problem = messageOf(error);
    await db.outbox.put({ ...row, tries: row.tries + 1, retryAt, unanswered, problem });
    return retryAt;
  } finally {
    announceChange();
  }
}
