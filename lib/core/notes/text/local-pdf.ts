/** A PDF on this machine, or a copy beside the notes, perhaps at one of its pages. */
const LOCAL_PDF = /^(file:\/\/(?=\/[^/\\%])|(?=\.{1,2}\/))([^#?]*\.pdf)(?:#page=(\d+)(?:&.*)?)?$/i;

/** Of the user's files a note links only to these, which open in a viewer and run nothing. */
export function isLocalPdf(url: string): boolean {
  return LOCAL_PDF.test(url) && !url.includes("::");
}

/** As Org names a file and its page. It reads no percent escapes there. */
export function orgPdfTarget(url: string): string | undefined {
  const [, scheme, escaped, page] = LOCAL_PDF.exec(url) ?? [];
  if (!escaped) return undefined;
  const path = escaped.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    const bytes = Uint8Array.from(escapes.split("%").slice(1), (byte) => parseInt(byte, 16));
    return new TextDecoder().decode(bytes);
  });
  if (!/^[\p{L}\p{M}\p{N} ._,+&'()@=/-]+$/u.test(path.replace(/^\/[a-z]:/i, ""))) return undefined;
  return `${scheme && "file:"}${path}${page ? `::${page}` : ""}`;
}
