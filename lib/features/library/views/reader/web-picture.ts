import pLimit from "p-limit";
import { fetchImage, mayFetch } from "../../../capture/index";

const MAX_BYTES = 50 * 1024 * 1024;
const WAIT_MS = 60_000;
const inTurn = pLimit(6);

/** An SVG at a blob address would be a page of Baleen's own, if it were opened in a tab. */
export function dataAddress(data: Blob): Promise<string> {
  const reader = new FileReader();
  return new Promise((resolve) => {
    reader.onloadend = (): void => resolve(typeof reader.result === "string" ? reader.result : "");
    reader.readAsDataURL(data);
  });
}

/**
 * An image of an entry as a data address, or "" if it cannot be had. An `<img>` would send the
 * ordinary window's cookies, wherever the entry was captured, and follow any redirect.
 */
export function loadWebPicture(address: string, from: string, left: AbortSignal): Promise<string> {
  return inTurn(async () => {
    const image = URL.parse(address);
    if (!image) return "";
    // What the user wrote has no page, and may show images from the user's own network.
    const page = URL.parse(from) ?? image;
    const signal = AbortSignal.any([left, AbortSignal.timeout(WAIT_MS)]);
    const terms = { signal, cache: "default" as const, mayReach: (to: URL) => mayFetch(to, page) };
    const data = await fetchImage(image, page, terms, MAX_BYTES);
    return typeof data === "string" ? "" : dataAddress(data);
  });
}
