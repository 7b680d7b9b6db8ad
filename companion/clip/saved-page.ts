import { isUtf8 } from "node:buffer";
import { createReadStream } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import { unicodeForm } from "../../lib/core/encoding/unicode";
import { isPdf, PDF_HEAD_BYTES } from "../../lib/core/notes/attachment";
import { pastLimit } from "../../lib/core/pages/limits";
import { PDF_LIMITS, PdfRefusal } from "../../lib/core/pages/pdf-refusal";
import { Refusal } from "../../lib/core/refusal";
import { errorCode } from "../files/file-error";
import { countPage, countPlainText } from "./count-page";

export const MAX_PAGE_BYTES = 64 * 1024 * 1024;

export const PDF_TYPE = "application/pdf";

const LINK_ONLY = "Only the link is kept. ";

export interface Content {
  bytes: Buffer;
  type: string;
}

export type SavedPage = { url: string } &
  /** With a warning, the content is only the page's opening, to read its title from. */
  ({ content: Content; warning?: string } | { title: string; warning: string });

/** What browsers and SingleFile write at the top of a page that they save. */
const SAVED_FROM =
  /<!--\s*(?:saved from url=\(\d+\)|Page saved with SingleFile\s+url: )(https?:\S+)/;

/** A page smaller than this is soon shown, and soon refused, by the browser itself. */
const COUNTED_FROM = 200_000;
const DECLARED =
  /<meta\s[^>]{0,300}charset\s*=\s*["']?(\w[\w:.-]*)|^<\?xml[^>]*encoding=["']?([\w:.-]*)/i;

function declaredIn(head: string): string | undefined {
  const found = DECLARED.exec(head.replace(/<!--[^]*?(-->|$)/g, ""));
  return found?.[1] ?? found?.[2];
}

/** A few damaged bytes must not make a browser take all of a UTF-8 page for a legacy encoding. */
function isMostlyUtf8(bytes: Buffer): boolean {
  if (isUtf8(bytes)) return true;
  const beyondAscii = bytes.toString().replace(/[\0-\x7f]+/g, "");
  const valid = beyondAscii.replaceAll("\ufffd", "").length;
  return valid >= 2 * (beyondAscii.length - valid);
}

/** The charset to serve a page with. Nothing leaves it to the browser, as on the web. */
function charsetOf(bytes: Buffer, head: string): string | undefined {
  const form = unicodeForm(bytes);
  if (form) return form.encoding;
  return declaredIn(head) === undefined && isMostlyUtf8(bytes) ? "utf-8" : undefined;
}

/** The text to count. An unknown encoding is read as one of two bytes a letter, so as the least. */
function textToCount(bytes: Buffer, encoding: string | undefined): string {
  try {
    return new TextDecoder(encoding ?? "gb18030").decode(bytes);
  } catch {
    return bytes.toString();
  }
}

/** For a page that is past a limit: its opening, and the reason. */
function cutShort(
  bytes: Buffer,
  encoding: string | undefined,
  isPlain: boolean,
): { bytes: Buffer; warning: string } | undefined {
  if (bytes.length < COUNTED_FROM) return undefined;
  const text = textToCount(bytes, encoding);
  const excess = isPlain ? countPlainText(text) : countPage(text);
  if (!excess) return undefined;
  const width = encoding?.startsWith("utf-16") ? "utf16le" : "utf8";
  const end = Buffer.byteLength(text.slice(0, excess.opening), width);
  return { bytes: bytes.subarray(0, end), warning: LINK_ONLY + pastLimit(excess.limit) };
}

function explain(path: string, error: unknown): unknown {
  const causes: Record<string, string> = {
    ENOENT: "there is no such file. An address must start with https://",
    EISDIR: "this is a folder. Name the pages in it",
    EACCES: "it may not be read",
  };
  const cause = causes[errorCode(error)];
  return cause ? new Refusal(`${path}: ${cause}.`) : error;
}

async function startOf(path: string): Promise<Buffer> {
  const chunks = await createReadStream(path, { end: PDF_HEAD_BYTES }).toArray();
  return Buffer.concat(chunks as Buffer[]);
}

/** Reads a saved page or a PDF. One that a browser could not show is kept as a link, with the reason. */
export async function readSavedPage(path: string, given: string | undefined): Promise<SavedPage> {
  const link = (reason: string): SavedPage => ({
    url: given ?? pathToFileURL(path).href,
    title: basename(path),
    warning: LINK_ONLY + reason,
  });
  let bytes: Buffer;
  try {
    const stats = await stat(path);
    if (stats.isCharacterDevice() || stats.isBlockDevice())
      throw new Refusal(`${path} is a device.`);
    if (stats.size > MAX_PAGE_BYTES) {
      if (!isPdf(await startOf(path))) return link("The page is larger than the limit of 64 MB.");
      if (stats.size > PDF_LIMITS.bytes) return link(new PdfRefusal("bytes").message);
    }
    bytes = await readFile(path);
  } catch (error) {
    throw explain(path, error);
  }
  const head = bytes.toString("latin1", 0, 65_536);
  // A download that was refused leaves a web page under the PDF's name.
  if (/\.pdf$/i.test(path) && /^\W*</.test(head))
    return link("The file is a web page, not a PDF. Download it again.");
  if (
    /\.pdf$/i.test(path) ||
    (isPdf(bytes) && !/\.(txt|text|md|org|html?)$/i.test(path)) ||
    head.startsWith("%PDF-")
  ) {
    return { url: given ?? pathToFileURL(path).href, content: { bytes, type: PDF_TYPE } };
  }
  const charset = charsetOf(bytes, head);
  if (head.slice(0, 512).includes("\0") && !charset?.startsWith("utf-16")) {
    throw new Refusal(
      `${path} is a binary file, not a saved page. If it is compressed, unpack it.`,
    );
  }
  if (/\.mht(ml)?$/i.test(path)) throw new Refusal(`${path} is MHTML. Save the page as HTML.`);
  const type = /\.(txt|text|md|org)$/i.test(path) ? "text/plain" : "text/html";
  const cut = cutShort(bytes, charset ?? declaredIn(head), type === "text/plain");
  return {
    ...(cut && { warning: cut.warning }),
    url: given ?? SAVED_FROM.exec(head)?.[1] ?? pathToFileURL(path).href,
    content: { bytes: cut?.bytes ?? bytes, type: charset ? `${type}; charset=${charset}` : type },
  };
}
