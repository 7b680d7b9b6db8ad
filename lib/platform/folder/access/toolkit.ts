import { sha1 } from "@noble/hashes/legacy.js";
import type { Toolkit } from "../../../core/folder/toolkit";
import { fromBase64, toBase64 } from "../../base64";
import { sha256 } from "../../sha256";
import { legacyCoding } from "./legacy-encodings";

const strict = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
const encode = (text: string): Uint8Array => new TextEncoder().encode(text);

function isUtf8(bytes: Uint8Array): boolean {
  try {
    strict.decode(bytes);
    return true;
  } catch {
    return false;
  }
}

export const BROWSER_TOOLKIT: Toolkit = {
  // The browser's own SHA-1 answers only later, and a change to a note is planned in one go.
  digest: (text) => toBase64(sha1(encode(text))),
  sha256,
  fromBase64,
  toBase64,
  isUtf8,
  utf8: {
    decode: (bytes) => strict.decode(bytes),
    encode,
    byteLength: (text) => encode(text).length,
  },
  legacy: legacyCoding,
};
