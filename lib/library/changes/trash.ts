import { Dexie, type Table } from "dexie";
import type { Capture } from "../../capture/capture";
import { ask } from "../../delivery/companion";
import { betweenDeliveries, emptyOutbox } from "../../delivery/outbox";
import { undoCapture } from "../../delivery/undo-refile";
import { Refusal } from "../../notes/refusal";
import { getCapture } from "../../store/captures";
import { announceChange } from "../../store/changes";
import { type Body, db, type OutboxRow } from "../../store/database";
import { t } from "../../ui/strings";
import type { Cutting } from "../operations";
import { holderOf } from "../../delivery/holder";

/** Everything that deleting a capture takes away. */
interface Trashed {
  id: string;
  deletedAt: number;
  capture: Capture;
  body: Body | undefined;
  images: { name: string; data: Blob }[];
  row: OutboxRow | undefined;
  cutting: Cutting | null;
}

const KEPT_MS = 24 * 3_600_000;

/** Apart from the store, as it belongs in no backup. */
const trash = new Dexie("baleen-trash") as Dexie & { captures: Table<Trashed, string> };
trash.version(1).stores({ captures: "id, deletedAt" });

export async function emptyOldTrash(): Promise<void> {
  await trash.captures
    .where("deletedAt")
    .below(Date.now() - KEPT_MS)
    .delete();
}

async function gather(id: string): Promise<Trashed> {
  const capture = await getCapture(id);
  const [row, body] = [await db.outbox.get({ captureId: id }), await db.bodies.get(id)];
  const images = (await db.images.bulkGet(body?.imageNames ?? [])).flatMap((image) => image ?? []);
  const file = await holderOf(capture);
  const cutting = file ? await ask("cutting", { id, file, receipt: capture.filed?.receipt }) : null;
  return { id, deletedAt: Date.now(), capture, body, images, row, cutting };
}

/** Deletes a capture once all of it is in the trash. An edited entry goes only with `force`. */
export async function trashCapture(id: string, force: boolean): Promise<"undone" | "edited"> {
  await trash.captures.put(await betweenDeliveries(() => gather(id)));
  const outcome = await undoCapture(id, force);
  if (outcome === "edited") await trash.captures.delete(id);
  return outcome;
}

export async function restoreCapture(id: string): Promise<void> {
  const trashed = await trash.captures.get(id);
  if (!trashed) throw new Refusal(t("libraryTrashEmptied"));
  const { capture, body, images, row, cutting } = trashed;
  await betweenDeliveries(async () => {
    if (cutting) await ask("putBack", { id, heading: capture.destination.heading, cutting });
    await db.transaction(
      "rw",
      [db.captures, db.bodies, db.images, db.outbox, db.watched],
      async () => {
        await db.captures.put(capture);
        await db.images.bulkPut(images);
        if (body) await db.bodies.put(body);
        if (row) await db.outbox.put({ ...row, tries: 0, retryAt: 0 });
        // The entry may have gone back into a buffer that is not saved.
        if (!row && (cutting || capture.state === "unsaved"))
          await db.watched.put({ captureId: id });
      },
    );
  });
  await trash.captures.delete(id);
  announceChange();
  void emptyOutbox();
}
