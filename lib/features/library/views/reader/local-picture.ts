import pLimit from "p-limit";
import { Refusal } from "../../../../core/refusal";
import { db } from "../../../capture/index";
import { askNotes } from "../from-notes";
import { dataAddress } from "./web-picture";

export interface PictureHome {
  /** The note that shows the picture. */
  file: string;
  /** The name of each image that was saved with a capture, by its address. */
  saved: Record<string, string>;
}

const SAVED_NAME = /(?<=^|\/)[\da-f]{32}\.\w+$/;
const IN_PLACE = /^data:image\/(png|jpeg|gif|webp|avif)[;,]/i;
const inTurn = pLimit(3);

export function isRemote(target: string, { saved }: PictureHome): boolean {
  return /^https?:/i.test(target) && !Object.hasOwn(saved, target);
}

/** An SVG shows only when its type is named; in an <img> it can neither run nor fetch. */
const typeOf = (name: string): string => (name.endsWith("svg") ? "image/svg+xml" : "image/png");

/** A picture from Baleen's store or the notes folder, as a data address. It makes no request. */
export function loadLocalPicture(
  target: string,
  home: PictureHome,
  left: AbortSignal,
): Promise<string> {
  return inTurn(async () => {
    left.throwIfAborted();
    if (IN_PLACE.test(target)) return target;
    if (isRemote(target, home) || /^data:/i.test(target)) throw new Refusal("");
    const { file, saved } = home;
    const name = Object.hasOwn(saved, target) ? saved[target] : SAVED_NAME.exec(target)?.[0];
    const image = name && (await db.images.get(name));
    if (image) return dataAddress(new Blob([image.data], { type: typeOf(name) }));
    const found = await askNotes("readAttachment", { from: file, target });
    if (!found) throw new Refusal("");
    return `data:${typeOf(found.extension)};base64,${found.base64}`;
  });
}
