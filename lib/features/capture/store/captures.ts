import { type Collection, Dexie } from "dexie";
import { addressKey } from "../../../core/notes/address";
import { Refusal } from "../../../core/refusal";
import { announceChange } from "../../../platform/store/changes";
import { t } from "../../../platform/strings";
import type { Capture } from "../capture";
import type { SavedImage } from "../download-image";
import { db } from "./database";

function isQuotaError(error: unknown): boolean {
  const { name, inner } = error as { name?: string; inner?: { name?: string } };
  return [name, inner?.name].includes("QuotaExceededError");
}

/** Stores a capture and its outbox row in one transaction, so that neither exists alone. */
export async function addCapture(
  capture: Capture,
  body: string,
  retryAt: number,
  pdf?: SavedImage,
): Promise<void> {
  const { id, url, destination } = capture;
  const tables = [
    db.captures,
    db.outbox,
    ...(body ? [db.bodies] : []),
    ...(pdf ? [db.images] : []),
  ];
  const attached = pdf && { images: { [url]: pdf.name }, imageNames: [pdf.name] };
  try {
    await db.transaction("rw", tables, (work) => {
      const adding = Promise.all([
        db.captures.add(capture),
        db.outbox.add({ captureId: id, file: destination.file, tries: 0, retryAt }),
        body && db.bodies.add({ id, markdown: body, ...attached }),
        pdf && db.images.put(pdf),
      ]);
      // Left to itself, the browser commits only after it has answered each request.
      work.idbtrans.commit();
      return adding;
    });
  } catch (error) {
    // The popup sends its capture again when the worker was stopped before it could answer.
    if (await db.captures.get(id).catch(() => undefined)) return;
    throw isQuotaError(error) ? new Refusal(t("errorQuota")) : error;
  }
  announceChange();
}

export async function deleteCapture(id: string): Promise<void> {
  await db.transaction(
    "rw",
    [db.captures, db.outbox, db.watched, db.bodies, db.images],
    async () => {
      const { imageNames = [] } = (await db.bodies.get(id)) ?? {};
      await db.captures.delete(id);
      await db.bodies.delete(id);
      await db.watched.delete(id);
      await db.outbox.where("captureId").equals(id).delete();
      for (const name of imageNames) {
        if (!(await db.bodies.where("imageNames").equals(name).count()))
          await db.images.delete(name);
      }
    },
  );
  announceChange();
}

export async function getCapture(id: string): Promise<Capture> {
  const capture = await db.captures.get(id);
  if (!capture) throw new Refusal(t("errorGone"));
  return capture;
}

export function capturesOf(address: string): Promise<Capture[]> {
  return db.captures.where("urlKey").equals(addressKey(address)).toArray();
}

export function latestCaptures(count: number): Promise<Capture[]> {
  return db.captures.orderBy("capturedAt").reverse().limit(count).toArray();
}

const BY_FILE = "[destination.file+capturedAt]";

/** Oldest first. */
export function capturesIn(file: string): Collection<Capture, string> {
  return db.captures.where(BY_FILE).between([file, Dexie.minKey], [file, Dexie.maxKey]);
}

/** The files that captures go to. It steps from file to file, not through every capture. */
export async function destinationFiles(limit: number): Promise<string[]> {
  const files: string[] = [];
  while (files.length < limit) {
    const after = [files.at(-1) ?? "", Dexie.maxKey];
    const next = await db.captures.where(BY_FILE).above(after).first();
    if (!next) break;
    files.push(next.destination.file);
  }
  return files;
}

/** How many deliveries wait, counted up to `limit`: IndexedDB counts by walking every row. */
export async function waitingCount(limit: number): Promise<number> {
  return (await db.outbox.limit(limit).primaryKeys()).length;
}

/** Whether any capture waits for its file, or for Emacs to save it. */
export async function hasUnfiled(): Promise<boolean> {
  const firsts = await Promise.all(
    [db.outbox, db.watched].map((table) => table.limit(1).primaryKeys()),
  );
  return firsts.flat().length > 0;
}

/** The outbox's rows whose delivery has failed. */
export function stuckRows(): ReturnType<typeof db.outbox.filter> {
  return db.outbox.filter(({ problem }) => Boolean(problem));
}
