import { Refusal } from "../../notes/refusal";
import { MAX_SOURCE_LENGTH } from "../store/records";
import { readBytes } from "../install/read-bytes";

const PRIVATE_NAME = /^[^.]*$|^\[|\.(\d+|localhost|local|internal|intranet|lan|home|corp|arpa)\.?$/;

/** A page can read what Dark Reader makes of a sheet, so it gets only what anyone could fetch. */
export function isPublicAddress({ protocol, port, hostname }: URL): boolean {
  return protocol === "https:" && !port && !PRIVATE_NAME.test(hostname);
}

/** A sheet that a darkened page has loaded from another origin, which its scripts may not read. */
export async function fetchForeignSheet(address: string): Promise<string> {
  const url = new URL(address);
  const isImage = /\.(a?png|jpe?g|gif|webp|avif|svg|ico)$/i.test(url.pathname);
  if (isImage || !isPublicAddress(url)) throw new Refusal(`${address} is not a public sheet.`);
  const response = await fetch(url, { credentials: "omit", cache: "force-cache" });
  const isSheet = response.headers.get("Content-Type")?.startsWith("text/css");
  if (!response.ok || !isSheet || !isPublicAddress(new URL(response.url))) {
    await response.body?.cancel();
    throw new Refusal(`${address} is not a public sheet.`);
  }
  return new TextDecoder().decode(await readBytes(response, MAX_SOURCE_LENGTH));
}
