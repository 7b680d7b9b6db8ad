import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Icon } from "../../../ui/icon";
import { db } from "../../capture/index";
import type { Target } from "../shelf/row";
import { loadLocalPicture } from "./reader/local-picture";
import { KIND_LOOKS } from "./view-list";

/** Twice the size at which it is shown. */
const SIDE = 112;
/** A smaller picture is an icon or a spacer. */
const LEAST_SIDE = 40;
const MAX_KEPT = 1000;
/** A row that only flies past, or that the next keystroke replaces, loads nothing. */
const WAIT_MS = 150;

/** "" for a picture that cannot be shown. */
const kept = new Map<string, string>();

async function shrunk(address: string): Promise<string> {
  const image = Object.assign(new Image(), { src: address });
  await image.decode();
  if (Math.min(image.width, image.height) < LEAST_SIDE) return "";
  const canvas = Object.assign(document.createElement("canvas"), { width: SIDE, height: SIDE });
  const scale = SIDE / Math.min(image.width, image.height);
  const [width, height] = [image.width * scale, image.height * scale];
  canvas.getContext("2d")?.drawImage(image, (SIDE - width) / 2, (SIDE - height) / 2, width, height);
  return canvas.toDataURL("image/webp");
}

async function thumbnailOf({ key, entry, isCapture }: Target, left: AbortSignal): Promise<string> {
  const saved = (isCapture && (await db.bodies.get(key))?.images) || {};
  return shrunk(await loadLocalPicture(entry.picture ?? "", { file: entry.file, saved }, left));
}

/** An entry's first picture if this machine has it, and else the sign of its kind. */
export function Thumbnail({ target }: { target: Target }): VNode {
  const { picture, kind = "note" } = target.entry;
  const name = `${target.key}\n${picture}`;
  const [, redraw] = useState("");
  useEffect(() => {
    if (!picture || kept.has(name)) return undefined;
    const life = new AbortController();
    const keep = (address: string): void => {
      if (life.signal.aborted) return;
      if (kept.size >= MAX_KEPT) kept.delete(kept.keys().next().value as string);
      kept.set(name, address);
      redraw(name);
    };
    const load = (): void => void thumbnailOf(target, life.signal).then(keep, () => keep(""));
    const timer = setTimeout(load, WAIT_MS);
    return () => {
      clearTimeout(timer);
      life.abort();
    };
  }, [name]);
  const address = kept.get(name);
  return (
    <span class="thumbnail">
      {address ? <img src={address} alt="" /> : <Icon name={KIND_LOOKS[kind].icon} />}
    </span>
  );
}
