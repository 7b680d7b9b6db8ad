import { formatOf } from "../../../../core/notes/format";
import { ownsFile } from "../../../../core/notes/template/presets";
import { Refusal, Unproved } from "../../../../core/refusal";
import type { Place } from "../../../../core/routing/rule";
import { ask } from "../../../../platform/hosts/ask";
import { recentConnection } from "../../../../platform/hosts/connection";
import { announceChange } from "../../../../platform/store/changes";
import { t } from "../../../../platform/strings";
import type { Capture } from "../../capture";
import { getCapture } from "../../store/captures";
import { db } from "../../store/database";
import { refiledPlace } from "../refiled-place";
import { additionsTo, liftAdditions, queueAgain, settled } from "./additions";
import { halfwayFileOf, holderOf, receiptOf } from "./holder";
import { betweenDeliveries, emptyOutbox } from "./outbox";

/** Asked first, so that a refile of an entry that cannot be proved leaves everything as it was. */
async function isProvedIn(capture: Capture, file: string): Promise<boolean> {
  if ((await recentConnection()).state !== "connected") return false;
  const entry = { id: capture.id, file, receipt: receiptOf(capture, file) };
  const cutting = await ask("cutting", entry).catch((error: unknown) => {
    // Any other fault passes, and the refile waits for that in the outbox.
    if (error instanceof Unproved) throw error;
  });
  return cutting?.file === file;
}

/** A refile that takes the place of a broken-off one would else leave that one's copy for good. */
async function clearHalfway(capture: Capture, from: string, to: string): Promise<void> {
  const file = await halfwayFileOf(capture);
  if (!file || file === to) return;
  const entry = { id: capture.id, file, receipt: receiptOf(capture, from) };
  if ((await ask("remove", { ...entry, force: false })) !== "edited") return;
  throw new Refusal(t("errorInBothFiles", from, file));
}

/** What a refile's new place and template would no longer tell. */
function whatItWas(capture: Capture, from: string | undefined): Pick<Capture, "filed" | "ownNote"> {
  const { filed, template, destination } = capture;
  const format = formatOf(destination.file) ?? "md";
  return {
    filed: filed && from ? { ...filed, receipt: receiptOf(capture, from) } : filed,
    ownNote: capture.ownNote ?? (ownsFile(template, format) ? { template, format } : undefined),
  };
}

/** An addition leaves its page's entry, to become one of its own. */
async function apart(capture: Capture): Promise<Capture> {
  if (!capture.added) return capture;
  await liftAdditions([capture]);
  await queueAgain(capture, capture.destination);
  return getCapture(capture.id);
}

/** Sends a capture elsewhere, filed or waiting. The move goes through the outbox. */
export async function refileCapture(id: string, to: Place): Promise<void> {
  await betweenDeliveries(async () => {
    const { destination, pattern, template } = await refiledPlace(id, to);
    const before = await apart(await settled(id));
    const from = await holderOf(before);
    if (from && formatOf(from) !== formatOf(destination.file)) {
      await liftAdditions(await additionsTo(before));
    }
    if (from && (await isProvedIn(before, from)))
      await clearHalfway(before, from, destination.file);
    await db.transaction("rw", [db.captures, db.outbox, db.watched], async () => {
      const capture = await getCapture(id);
      const row = await db.outbox.get({ captureId: id });
      if (row) await db.outbox.delete(row.position);
      await db.watched.delete(id);
      await db.outbox.add({ captureId: id, file: destination.file, from, tries: 0, retryAt: 0 });
      await db.captures.put({
        ...capture,
        ...whatItWas(capture, from),
        destination,
        pattern,
        template,
        newestFirst: false,
        daily: undefined,
        handOver: undefined,
        joins: undefined,
        state: "waiting",
        refiled: true,
      });
    });
    for (const each of await additionsTo(before)) {
      if (each.added) await db.captures.update(each.id, { destination });
      else await queueAgain(each, destination);
    }
  });
  announceChange();
  await emptyOutbox();
}
