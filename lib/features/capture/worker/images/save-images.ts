import pLimit from "p-limit";
import { isEmbedded } from "../../../../core/notes/attachment";
import { imageAddresses } from "../../../../core/notes/text/images";
import type { Pictures } from "../../../../extract/extracted";
import type { Frame } from "../../../../platform/requests/in-frame";
import { announceChange } from "../../../../platform/store/changes";
import type { Capture } from "../../capture";
import { decodeImage, downloadImage, type Miss, type SavedImage } from "../../download-image";
import { db } from "../../store/database";
import { betweenDeliveries } from "../delivery/outbox";
import { noteMisses, whileSaving } from "./misses";
import { termsOfPage } from "./page-terms";

const MAX_IMAGES = 200;
const MAX_TOTAL_BYTES = 100 * 1024 * 1024;
const DOWNLOADS_AT_ONCE = 4;
const DOWNLOAD_MS = 20_000;
/** How long delivery waits for images. If the worker is stopped, the entry keeps remote links. */
export const IMAGES_HOLD_MS = DOWNLOAD_MS + 5000;

/** What became of each image, by its address. */
type Results = [address: string, image: SavedImage | Miss][];

async function downloadAll(
  addresses: string[],
  page: URL,
  frame: Partial<Frame>,
): Promise<Results> {
  const signal = AbortSignal.timeout(DOWNLOAD_MS);
  const allTerms = await termsOfPage(page, frame, addresses.slice(0, MAX_IMAGES), signal);
  let total = 0;
  return pLimit(DOWNLOADS_AT_ONCE).map(addresses, async (address, at): Promise<Results[number]> => {
    const terms = allTerms[at];
    if (!terms || total > MAX_TOTAL_BYTES || signal.aborted) return [address, "limit"];
    const image = await downloadImage(new URL(address), page, terms);
    if (typeof image === "string") return [address, image];
    total += image.data.size;
    return [address, total > MAX_TOTAL_BYTES ? "limit" : image];
  });
}

function decodeAll(addresses: string[], pictures: Pictures): Promise<Results> {
  return pLimit(1).map(addresses, async (address, at): Promise<Results[number]> => [
    address,
    at < MAX_IMAGES ? await decodeImage(pictures[address] ?? "") : "limit",
  ]);
}

async function store(id: string, results: Results): Promise<void> {
  const row = await db.outbox.get({ captureId: id });
  // It was undone, or has gone out without its images.
  if (!row || row.unanswered)
    return noteMisses(
      id,
      results.map(([address]) => [address, "limit"]),
    );
  const saved = results.filter(
    (result): result is [string, SavedImage] => typeof result[1] !== "string",
  );
  const misses = results.filter(
    (result): result is [string, Miss] => typeof result[1] === "string",
  );
  const named = Object.fromEntries(saved.map(([address, { name }]) => [address, name]));
  const images = { ...(await db.bodies.get(id))?.images, ...named };
  await db.images.bulkPut(saved.map(([, image]) => image));
  await db.bodies.update(id, { images, imageNames: Object.values(images) });
  await db.outbox.update(row.position, { retryAt: 0 });
  await noteMisses(id, misses);
}

/** Stores the images of a capture that is stored already, and releases its delivery. */
export async function saveImages(
  { id, url }: Capture,
  body: string,
  from: Partial<Frame> & { offline?: boolean },
  pictures: Pictures = {},
): Promise<void> {
  const all = imageAddresses(body);
  const embedded = all.filter(isEmbedded);
  const remote = all.filter(
    (address) => !from.offline && /^https?:$/.test(URL.parse(address)?.protocol ?? ""),
  );
  await whileSaving(id, remote.length + embedded.length, async () => {
    const results = [
      ...(await downloadAll(remote, new URL(url), from)),
      ...(await decodeAll(embedded, pictures)),
    ];
    const tables = [db.captures, db.bodies, db.images, db.outbox];
    await betweenDeliveries(() => db.transaction("rw", tables, () => store(id, results)));
  });
  announceChange();
}
