import { notePath } from "../notes/note-path";
import { oneLine } from "../notes/one-line";
import type { Destination } from "../routing/rule";
import { templateForOtherFile } from "../routing/other-file";
import { deleteCapture, getCapture } from "../store/captures";
import { announceChange } from "../store/changes";
import { db } from "../store/database";
import { ask } from "./companion";
import { holderOf } from "./holder";
import { betweenDeliveries, emptyOutbox } from "./outbox";

/** Takes a capture out of its file and the store. An edited entry goes only with `force`. */
export function undoCapture(id: string, force: boolean): Promise<"undone" | "edited"> {
  return betweenDeliveries(async () => {
    const capture = await getCapture(id);
    const { filed } = capture;
    const row = await db.outbox.get({ captureId: id });
    const file = await holderOf(capture);
    // A refile that broke off halfway has left the entry in two files.
    for (let copies = row?.from ? 2 : 1; file && copies > 0; copies--) {
      const outcome = await ask("remove", { id, file, receipt: filed?.receipt, force });
      if (outcome === "edited") return outcome;
    }
    await deleteCapture(id);
    return "undone";
  });
}

/** Sends a capture elsewhere, filed or waiting. The move goes through the outbox. */
export async function refileCapture(id: string, to: Destination): Promise<void> {
  const destination = { file: notePath(to.file), heading: oneLine(to.heading) };
  await betweenDeliveries(async () => {
    const from = await holderOf(await getCapture(id));
    await db.transaction("rw", [db.captures, db.outbox, db.watched], async () => {
      const capture = await getCapture(id);
      const row = await db.outbox.get({ captureId: id });
      const template = templateForOtherFile(capture.template, capture.destination.file, to.file);
      if (row) await db.outbox.delete(row.position);
      await db.watched.delete(id);
      await db.outbox.add({ captureId: id, file: destination.file, from, tries: 0, retryAt: 0 });
      await db.captures.put({
        ...capture,
        destination,
        template: template ?? "heading",
        newestFirst: false,
        handOver: undefined,
        state: "waiting",
        refiled: true,
      });
    });
  });
  announceChange();
  await emptyOutbox();
}
