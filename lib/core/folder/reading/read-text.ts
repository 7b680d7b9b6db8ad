import { unicodeForm } from "../../encoding/unicode";
import { Refusal } from "../../refusal";
import { latin1 } from "../../encoding/bytes";
import { declaredEncoding } from "../declared-encoding";
import type { Folder } from "../folder";
import type { ListedNote } from "../list-notes";
import { type Note, toNote } from "../note";
import type { Toolkit } from "../toolkit";

/** A search waits less than a write. */
const HELD_PATIENCE_MS = 1000;

export interface ReadText {
  note: Note;
  /** Its encoding had to be guessed. */
  warning?: string;
}

/** Text that is UTF-8 but for a stray byte has more characters that decode than do not. */
function isMostlyUtf8(text: string): boolean {
  const count = (pattern: RegExp): number => text.length - text.replace(pattern, "").length;
  return count(/[^\p{ASCII}\ufffd]/gu) > count(/\ufffd/g);
}

function fromUtf32(bytes: Uint8Array): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const points = Array.from({ length: (bytes.length >> 2) - 1 }, (_, index) =>
    String.fromCodePoint(view.getUint32(4 + index * 4, bytes[0] === 0xff)),
  );
  return points.join("");
}

/** A search writes nothing, so unlike a capture it may read a file of unknown encoding. */
function decode(toolkit: Toolkit, file: string, bytes: Uint8Array): ReadText {
  const from = (text: string): Note => toNote(toolkit, file, toolkit.utf8.encode(text));
  const isUtf32 = /^(\xff\xfe\0\0|\0\0\xfe\xff)/.test(latin1(bytes.subarray(0, 4)));
  if (isUtf32) return { note: from(fromUtf32(bytes)) };
  const isUtf16 = unicodeForm(bytes)?.encoding.startsWith("utf-16");
  if (isUtf16 || toolkit.isUtf8(bytes) || declaredEncoding(bytes)) {
    return { note: toNote(toolkit, file, bytes) };
  }
  const asUtf8 = new TextDecoder().decode(bytes);
  if (isMostlyUtf8(asUtf8)) {
    const warning = `${file} is read as UTF-8, but for some bytes that are not.`;
    return { note: from(asUtf8), warning };
  }
  return {
    note: from(toolkit.legacy("windows-1252")?.decode(bytes) ?? latin1(bytes)),
    warning: `${file} is not UTF-8 and declares no encoding, so it is read as Windows-1252.`,
  };
}

export const notSearched = (file: string, cause: string): string =>
  `${file} is not searched: ${cause}.`;

/** A refusal that may pass by itself. */
export class Held extends Refusal {}

/** A note to search. One that cannot be read is refused with the reason. */
export async function readText({ toolkit }: Folder, listed: ListedNote): Promise<ReadText> {
  const refusal = (cause: string): Refusal => new Refusal(notSearched(listed.file, cause));
  const bytes = await listed.bytes(HELD_PATIENCE_MS).catch(() => {
    throw new Held(notSearched(listed.file, "another program holds it"));
  });
  if (!bytes) throw refusal("it may not be read, or is gone");
  try {
    return decode(toolkit, listed.file, bytes);
  } catch {
    throw refusal("it is encrypted, binary or in an unknown encoding");
  }
}
