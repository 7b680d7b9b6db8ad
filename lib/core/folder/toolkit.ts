import type { Source } from "../notes/source";

export interface Coding {
  decode: (bytes: Uint8Array) => string;
  encode: (text: string) => Uint8Array;
}

/** The work on bytes that each host does best in its own way. Both give the same results. */
export interface Toolkit {
  /** SHA-1 in Base64. It tells whether a text has changed, and guards against accidents only. */
  digest: (text: string) => string;
  sha256: (bytes: Uint8Array) => Promise<string>;
  fromBase64: (text: string) => Uint8Array;
  toBase64: (bytes: Uint8Array) => string;
  isUtf8: (bytes: Uint8Array) => boolean;
  /** It keeps a byte-order mark as a character. */
  utf8: Coding & { byteLength: (text: string) => number };
  /** UTF-8 for the scanners, where that is quicker than decoding it. */
  scan?: (bytes: Uint8Array) => Source;
  /** Nothing for a name that it does not know. */
  legacy: (name: string) => Coding | undefined;
}
