import pLimit from "p-limit";
import { betweenDeliveries } from "../../delivery/outbox";
import { imageAddresses } from "../../notes/text/images";
import { db } from "../../store/database";
import type { Capture } from "../capture";
import { downloadImage, type SavedImage } from "./download";

const MAX_IMAGES = 200;
const MAX_TOTAL_BYTES = 100 * 1024 * 1024;
const DOWNLOADS_AT_ONCE = 4;
const DOWNLOAD_MS = 20_000;
/** How long delivery waits for images. If the worker is stopped, the entry keeps remote links. */
export const IMAGES_HOLD_MS = DOWNLOAD_MS + 5000;

async function downloadAll(addresses: string[], page: string): Promise<Map<string, SavedImage>> {
  const saved = new Map<string, SavedImage>();
  const signal = AbortSignal.timeout(DOWNLOAD_MS);
  let total = 0;
  await pLimit(DOWNLOADS_AT_ONCE).map(addresses.slice(0, MAX_IMAGES), async (address) => {
    if (total > MAX_TOTAL_BYTES) return;
    const image = await downloadImage(new URL(address), new URL(page), signal).catch(() => null);
    total += image?.data.size ?? 0;
    if (image && total <= MAX_TOTAL_BYTES) saved.set(address, image);
  });
  return saved;
}

/** Stores the images of a capture that is stored already, and releases its delivery. */
export async function saveImages({ id, url }: Capture, body: string): Promise<void> {
  const saved = await downloadAll(
    imageAddresses(body).filter((address) => URL.canParse(address)),
    url,
  );
  const images = Object.fromEntries([...saved].map(([address, { name }]) => [address, name]));
  await betweenDeliveries(() =>
    db.transaction("rw", [db.bodies, db.images, db.outbox], async () => {
      const row = await db.outbox.get({ captureId: id });
      // It was undone, or has gone out without its images.
      if (!row || row.unanswered) return;
      await db.images.bulkPut([...saved.values()]);
      await db.bodies.update(id, { images, imageNames: Object.values(images) });
      await db.outbox.update(row.position, { retryAt: 0 });
    }),
  );
}
