import { ask } from "../../../../platform/hosts/ask";
import { announceChange } from "../../../../platform/store/changes";
import type { Capture } from "../../capture";
import { db, type OutboxRow } from "../../store/database";
import { isFirstOfPage } from "./add-to-note";
import { confirmed, isRefused, recordDelivered, toRequest, withCitation } from "./deliver";
import { pluginsOf } from "./vault";

/** Characters of bodies in one request, well below the limit of a message. */
const MAX_LENGTH = 8_000_000;

/**
 * Delivers a backlog of new entries for one file in one write. The rows that it leaves, which is
 * all of them after any fault, get their own try and their own reason.
 */
export async function deliverTogether(positions: number[]): Promise<void> {
  const rows = (await db.outbox.bulkGet(positions)).flatMap((row) => row ?? []);
  const ids = rows.map(({ captureId }) => captureId);
  const captures = await db.captures.bulkGet(ids);
  const withBody = new Set(await db.bodies.where("id").anyOf(ids).primaryKeys());
  const sent: OutboxRow[] = [];
  try {
    if (!rows[0]) return;
    const plugins = await pluginsOf(rows[0].file);
    const entries = [];
    let length = 0;
    const taken: Capture[] = [];
    for (const [index, stored] of captures.entries()) {
      if (!stored || length > MAX_LENGTH) break;
      // An addition waits for its entry, and then has a try of its own.
      if (!(await isFirstOfPage(stored))) continue;
      const capture = await withCitation(stored);
      taken.push(capture);
      sent.push(rows[index] as OutboxRow);
      const body = withBody.has(capture.id) ? await db.bodies.get(capture.id) : undefined;
      entries.push(await toRequest(capture, body, plugins));
      length += body?.markdown.length ?? 0;
    }
    if (!sent[0]) return;
    await db.outbox.bulkPut(sent.map((row) => ({ ...row, unanswered: true })));
    const mayExist = sent.some(({ unanswered }) => unanswered);
    // An entry that is there but waits for more parts needs a try of its own, which adds them.
    const confirm = captures.every((capture) => !capture?.joining?.length);
    const results = await ask("insertMany", { file: sent[0].file, entries, mayExist, confirm });
    const done = sent.flatMap(({ position }, index) => {
      const [capture, filed] = [taken[index], results[index]];
      return capture && filed ? { position, capture: confirmed(capture, filed) } : [];
    });
    await recordDelivered(
      done.map(({ capture }) => capture),
      done.map(({ position }) => position),
    );
    announceChange();
  } catch (error) {
    if (isRefused(error)) await db.outbox.bulkPut(sent);
  }
}
