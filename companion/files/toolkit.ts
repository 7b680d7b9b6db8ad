import iconv from "iconv-lite";
import { isAscii, isUtf8, transcode } from "node:buffer";
import { createHash } from "node:crypto";
import type { Toolkit } from "../../lib/core/folder/toolkit";
import { utf8Source } from "./utf8-source";

/** The same memory, with Node's methods. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

export const NODE_TOOLKIT: Toolkit = {
  digest: (text) => createHash("sha1").update(text).digest("base64"),
  sha256: async (bytes) => createHash("sha256").update(bytes).digest("hex"),
  fromBase64: (text) => Buffer.from(text, "base64"),
  toBase64: (bytes) => asBuffer(bytes).toString("base64"),
  isUtf8,
  utf8: {
    // Both ways are ten times quicker than V8's own UTF-8 decoder.
    decode: (bytes) =>
      isAscii(bytes)
        ? asBuffer(bytes).toString("latin1")
        : transcode(bytes, "utf8", "utf16le").toString("utf16le"),
    encode: (text) => Buffer.from(text),
    byteLength: (text) => Buffer.byteLength(text),
  },
  scan: (bytes) => utf8Source(asBuffer(bytes)),
  legacy: (name) =>
    iconv.encodingExists(name)
      ? {
          decode: (bytes) => iconv.decode(asBuffer(bytes), name),
          encode: (text) => iconv.encode(text, name),
        }
      : undefined,
};
