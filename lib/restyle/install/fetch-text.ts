import { Refusal } from "../../notes/refusal";
import { decodeUnicode, unicodeForm } from "../../notes/unicode";
import { MAX_SOURCE_LENGTH } from "../store/records";
import { readBytes } from "./read-bytes";

const WAIT_MS = 30_000;

/** Decodes by the byte-order mark, else as the server or the file declares, else as UTF-8. */
export function decodeSource(bytes: Uint8Array, contentType = ""): string {
  const opening = new TextDecoder("latin1").decode(bytes.subarray(0, 60));
  const [, declared] =
    /charset="?([\w-]+)/i.exec(contentType) ?? /^@charset "([\w-]+)"/.exec(opening) ?? [];
  const isLegacy = /^(iso-?8859|windows|cp125|latin|shift|euc|gb|big5|koi8)/i.test(declared ?? "");
  const text =
    isLegacy && !unicodeForm(bytes)
      ? new TextDecoder(declared).decode(bytes)
      : decodeUnicode(bytes);
  return text.replace(/\r\n?/g, "\n");
}

export async function fetchText(address: string, credentials: RequestCredentials): Promise<string> {
  if (!/^(https?|file):/.test(address)) throw new Refusal(`"${address}" is not a web address.`);
  const signal = AbortSignal.timeout(WAIT_MS);
  const response = await fetch(address, { credentials, cache: "no-cache", signal }).catch(() => {
    throw new Refusal(`${address} could not be reached. Check the address and your connection.`);
  });
  if (!response.ok) throw new Refusal(`${address} answered with status ${response.status}.`);
  const bytes = await readBytes(response, MAX_SOURCE_LENGTH);
  return decodeSource(bytes, response.headers.get("Content-Type") ?? "");
}
