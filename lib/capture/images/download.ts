import { attachmentName, imageExtension, MAX_IMAGE_BYTES } from "../../notes/attachment";

export interface SavedImage {
  name: string;
  data: Blob;
}

const LOCAL_NAME = /^(\[.*\]|[^.]+|.*\.(localhost|local|internal|lan|home\.arpa))\.?$/;
const LOCAL_NUMBER = /^(0|10|127|169\.254|192\.168|172\.(1[6-9]|2\d|3[01]))(\.\d+){2,3}$/;

const isLocal = ({ hostname }: URL): boolean =>
  LOCAL_NAME.test(hostname) || LOCAL_NUMBER.test(hostname);

/** The worker can reach more than a page can, and must not lend a page that reach. */
export function mayFetch(image: URL, page: URL): boolean {
  return /^https?:$/.test(image.protocol) && (!isLocal(image) || isLocal(page));
}

async function readLimited(
  body: ReadableStream<Uint8Array<ArrayBuffer>>,
): Promise<Blob | undefined> {
  const reader = body.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (let size = 0; size <= MAX_IMAGE_BYTES;) {
    const { value } = await reader.read();
    if (!value) return new Blob(chunks);
    chunks.push(value);
    size += value.length;
  }
  await reader.cancel();
  return undefined;
}

/** An image of a page, named by its content. Nothing if it is too large or is no image. */
export async function downloadImage(
  image: URL,
  page: URL,
  signal: AbortSignal,
): Promise<SavedImage | undefined> {
  if (!mayFetch(image, page)) return undefined;
  const credentials = image.origin === page.origin ? "include" : "omit";
  const response = await fetch(image, { signal, credentials, cache: "force-cache" });
  const usable = response.ok && mayFetch(new URL(response.url), page);
  const data = usable && response.body && (await readLimited(response.body));
  if (!data) return undefined;
  const bytes = new Uint8Array(await data.arrayBuffer());
  const extension = imageExtension(bytes);
  const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
  const hex = Array.from(hash, (byte) => byte.toString(16).padStart(2, "0")).join("");
  return extension ? { name: attachmentName(hex, extension), data } : undefined;
}
