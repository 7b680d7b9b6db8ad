import { isUtf8 } from "node:buffer";
import { readFile, stat } from "node:fs/promises";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import { Refusal } from "../../lib/notes/refusal";
import { unicodeForm } from "../../lib/notes/unicode";
import { errorCode } from "../files/file-error";

export const MAX_PAGE_BYTES = 64 * 1024 * 1024;

export interface Content {
  bytes: Buffer;
  type: string;
}

export type SavedPage = { url: string } & (
  { content: Content } | { title: string; warning: string }
);

/** What browsers and SingleFile write at the top of a page that they save. */
const SAVED_FROM =
  /<!--\s*(?:saved from url=\(\d+\)|Page saved with SingleFile\s+url: )(https?:\S+)/;

/** The charset to serve a page with. Nothing leaves it to the browser, as on the web. */
function charsetOf(bytes: Buffer, head: string): string | undefined {
  const form = unicodeForm(bytes);
  if (form) return form.encoding;
  const markup = head.replace(/<!--[^]*?(-->|$)/g, "");
  const declares = /<meta\s[^>]{0,300}charset\s*=\s*["']?\w|^<\?xml[^>]*encoding=/i.test(markup);
  return !declares && isUtf8(bytes) ? "utf-8" : undefined;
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

/** Reads a saved page. One that a browser could not show is kept as a link, with the reason. */
export async function readSavedPage(path: string, given: string | undefined): Promise<SavedPage> {
  const link = (reason: string): SavedPage => ({
    url: given ?? pathToFileURL(path).href,
    title: basename(path),
    warning: `Only the link is kept. ${reason}`,
  });
  let bytes: Buffer;
  try {
    const stats = await stat(path);
    if (stats.isCharacterDevice() || stats.isBlockDevice())
      throw new Refusal(`${path} is a device.`);
    if (stats.size > MAX_PAGE_BYTES) return link("The page is larger than the limit of 64 MB.");
    bytes = await readFile(path);
  } catch (error) {
    throw explain(path, error);
  }
  const head = bytes.toString("latin1", 0, 65_536);
  if (head.startsWith("%PDF-")) return link("A PDF cannot be read as a page.");
  const charset = charsetOf(bytes, head);
  if (head.slice(0, 512).includes("\0") && !charset?.startsWith("utf-16")) {
    throw new Refusal(
      `${path} is a binary file, not a saved page. If it is compressed, unpack it.`,
    );
  }
  if (/\.mht(ml)?$/i.test(path)) throw new Refusal(`${path} is MHTML. Save the page as HTML.`);
  const type = /\.(txt|text|md|org)$/i.test(path) ? "text/plain" : "text/html";
  return {
    url: given ?? SAVED_FROM.exec(head)?.[1] ?? pathToFileURL(path).href,
    content: { bytes, type: charset ? `${type}; charset=${charset}` : type },
  };
}
