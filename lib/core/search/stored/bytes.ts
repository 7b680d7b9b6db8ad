/** A segment is a run of pieces. Each has its length and a checksum before it, so damage shows. */
const FRAME = 8;

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export const toBytes = (text: string): Uint8Array => encoder.encode(text);
export const toText = (bytes: Uint8Array): string => decoder.decode(bytes);
export const toValue = <T>(bytes: Uint8Array): T => JSON.parse(toText(bytes)) as T;

const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export function checksum(bytes: Uint8Array): number {
  const view = viewOf(bytes);
  let sum = bytes.length + 1;
  let at = 0;
  for (; at + 4 <= bytes.length; at += 4) {
    sum = Math.imul(sum ^ view.getInt32(at, true), 0x9e3779b1);
    sum ^= sum >>> 15;
  }
  for (; at < bytes.length; at++) sum = Math.imul(sum ^ view.getUint8(at), 0x9e3779b1);
  return sum;
}

export class ByteWriter {
  #bytes = new Uint8Array(1024);
  length = 0;

  #room(more: number): void {
    if (this.length + more <= this.#bytes.length) return;
    const larger = new Uint8Array(Math.max(this.#bytes.length * 2, this.length + more));
    larger.set(this.#bytes);
    this.#bytes = larger;
  }

  /** Seven bits a byte, so that a small number takes one. */
  number(value: number): void {
    this.#room(5);
    for (; value > 127; value >>>= 7) this.#bytes[this.length++] = (value & 127) | 128;
    this.#bytes[this.length++] = value;
  }

  bytes(bytes: Uint8Array): void {
    this.#room(bytes.length);
    this.#bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  piece(bytes: Uint8Array): void {
    const frame = new Uint8Array(FRAME);
    viewOf(frame).setUint32(0, bytes.length, true);
    viewOf(frame).setInt32(4, checksum(bytes), true);
    this.bytes(frame);
    this.bytes(bytes);
  }

  /** Writes a piece of JSON, and gives its start and end. */
  value(value: unknown): [from: number, to: number] {
    const from = this.length;
    this.piece(toBytes(JSON.stringify(value)));
    return [from, this.length];
  }

  /** All that was written, until the next write. The writer then starts again. */
  take(): Uint8Array {
    const written = this.#bytes.subarray(0, this.length);
    this.length = 0;
    return written;
  }
}

export class ByteReader {
  at = 0;
  constructor(readonly bytes: Uint8Array) {}

  get hasMore(): boolean {
    return this.at < this.bytes.length;
  }

  number(): number {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = this.bytes[this.at++] ?? 0;
      value |= (byte & 127) << shift;
      if (byte < 128) return value;
    }
  }

  take(length: number): Uint8Array {
    return this.bytes.subarray(this.at, (this.at += length));
  }
}

/** Nothing if the bytes are not whole pieces, as they were written. */
export function piecesIn(bytes: Uint8Array): Uint8Array[] | undefined {
  const view = viewOf(bytes);
  const pieces: Uint8Array[] = [];
  for (let at = 0; at < bytes.length;) {
    if (at + FRAME > bytes.length) return undefined;
    const piece = bytes.subarray(at + FRAME, at + FRAME + view.getUint32(at, true));
    if (checksum(piece) !== view.getInt32(at + 4, true)) return undefined;
    pieces.push(piece);
    at += FRAME + piece.length;
  }
  return pieces;
}
