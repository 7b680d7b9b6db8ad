/** Saved images and PDFs live in one folder at the top of the notes folder, named by their content. */
export const ATTACHMENTS = "attachments";
export const MAX_IMAGE_BYTES = 10 * 1024 * 1024;
/** As text it must fit on one line of a backup. */
export const MAX_PDF_BYTES = 25_000_000;

const SIGNATURES: [extension: string, start: RegExp][] = [
  ["png", /^\x89PNG\r\n/],
  ["jpg", /^\xff\xd8\xff/],
  ["gif", /^GIF8[79]a/],
  ["webp", /^RIFF[^]{4}WEBP/],
  ["avif", /^[^]{4}ftypavi[fs]/],
];
const SVG = /^\s*(<\?xml[^>]*>\s*)?(<!--([^-]|-(?!->))*-->\s*|<!DOCTYPE[^>[]*>\s*)*<svg[\s>]/;
/** Opened from disk, an SVG file with any of these could run code. */
const ACTIVE_SVG = [
  /<([\w.-]+:)?(script|foreignObject|iframe|embed|object|set|animate)\b/i,
  /\son\w+\s*=/i,
  /href\s*=\s*["'](?!#|https?:|data:image\/(png|jpeg|gif|webp))/i,
];

/** The extension for these bytes, whatever a server says they are. Nothing if they are no image. */
export function imageExtension(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 16));
  const known = SIGNATURES.find(([, start]) => start.test(head));
  if (known) return known[0];
  const text = new TextDecoder().decode(bytes);
  return SVG.test(text.slice(0, 4000)) && !ACTIVE_SVG.some((sign) => sign.test(text))
    ? "svg"
    : undefined;
}

/** Viewers look for a PDF's first line in this many bytes. */
export const PDF_HEAD_BYTES = 1024;

export function isPdf(bytes: Uint8Array): boolean {
  // A page about PDFs may quote that line.
  return /^(?![\s\xef\xbb\xbf]*<)[^]*%PDF-/.test(
    String.fromCharCode(...bytes.subarray(0, PDF_HEAD_BYTES)),
  );
}

export function attachmentName(sha256: string, extension: string): string {
  return `${sha256.slice(0, 32)}.${extension}`;
}

/** Stands in a body for a picture that has no address, until that is saved. */
export const EMBEDDED = /embedded:[\da-z]+-\d+/g;

export function isEmbedded(address: string): boolean {
  return address.startsWith("embedded:");
}

/** The same for the same data. */
export function embeddedAddress(data: string): string {
  let hash = 0;
  for (let at = 0; at < data.length; at++) hash = (Math.imul(hash, 31) + data.charCodeAt(at)) | 0;
  return `embedded:${(hash >>> 0).toString(36)}-${data.length}`;
}
