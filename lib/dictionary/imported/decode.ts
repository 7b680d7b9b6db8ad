const utf8 = new TextDecoder("utf-8", { fatal: true });

export function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return utf8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Neither format names a legacy encoding, and some files have one in only a few articles. */
export function decode(bytes: Uint8Array, otherwise: string): string {
  return asUtf8(bytes) ?? new TextDecoder(otherwise).decode(bytes);
}
