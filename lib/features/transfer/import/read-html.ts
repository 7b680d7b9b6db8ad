import { Refusal } from "../../../core/refusal";
import { t } from "../../../platform/strings";
import { type Attributes, readTags } from "./html-tags";
import { checkCount, LIMITS } from "./limits";
import { EMPTY_ROW, type Row, type Rows } from "./link";
import { rowOfItem } from "./read-json";

const NETSCAPE = /NETSCAPE-Bookmark-file|<dt>\s*<(a|h3)\s/i;
/** These keep their links in plain lists, each under a first-level heading. */
const READ_LATER = /<title>\s*(pocket|instapaper|read it later)|\stime_added=/i;
/** What browsers mark their own top folders with, whose names are in the user's language. */
const TOP_FOLDERS = ["personal_toolbar_folder", "unfiled_bookmarks_folder"];
/** Text in these runs on; any other tag ends a name, a title or a note. */
const INLINE = /^(b|i|u|em|strong|span|code|font|br|p)$/;
const MAX_NAME = 200;

function toRow(line: number, attributes: Attributes, folders: string[]): Row {
  const { href = "", tags = "", add_date: added, time_added: saved } = attributes;
  return {
    ...EMPTY_ROW,
    line,
    url: href,
    date: added ?? saved ?? "",
    quotes: [],
    tags: tags.split(","),
    folders,
    unread: attributes.toread === "1" || folders.some((name) => /^\s*unread\s*$/i.test(name)),
  };
}

function readPosts(text: string): Rows {
  const rows: Row[] = [];
  const open = (name: string, attributes: Attributes, line: number): unknown =>
    name === "post" && checkCount(rows.push(rowOfItem(attributes, line)));
  readTags(text, { open, close: () => undefined, text: () => undefined });
  return { rows, skipped: [], unusedColumns: [] };
}

/** The links of a browser's bookmarks file, of Pocket's or Instapaper's HTML export, or of Pinboard's XML. */
export function readHtml(text: string): Rows {
  if (/^(\s*<\?xml[^>]*>)?\s*<posts[\s>]/i.test(text)) return readPosts(text);
  if (/^(\s*<\?xml[^>]*>)?\s*<entries[\s>]/i.test(text)) throw new Refusal(t("linksWallabagXml"));
  const isNetscape = NETSCAPE.test(text);
  if (!isNetscape && !READ_LATER.test(text)) throw new Refusal(t("linksWebPage"));
  const rows: Row[] = [];
  let folders: string[] = [];
  /** The heading that names the next list, and the link that a note would belong to. */
  let heading = "";
  let latest: Row | undefined;
  let write: ((data: string) => void) | undefined;

  const open = (name: string, attributes: Attributes, line: number): void => {
    const row = latest;
    if (name === "br" || name === "p") write?.("\n");
    else if (!INLINE.test(name)) write = undefined;
    if (name === "a") {
      const link = (latest = toRow(line, attributes, folders));
      checkCount(rows.push(link));
      write = (data) => (link.title += data);
    } else if (name === "dd" && row) {
      write = (data) => (row.note += data);
    } else if (name === "blockquote" && row) {
      const at = row.quotes.push("") - 1;
      write = (data) => (row.quotes[at] += data);
    } else if (name === (isNetscape ? "h3" : "h1")) {
      latest = undefined;
      const isReadingList = attributes.id === "com.apple.ReadingList";
      heading = isReadingList ? "Unread" : "";
      const isNamed = !isReadingList && !TOP_FOLDERS.some((mark) => mark in attributes);
      if (isNamed) write = (data) => (heading = (heading + data).slice(0, MAX_NAME));
    } else if (name === "dl" || (!isNetscape && /^[uo]l$/.test(name))) {
      folders = isNetscape ? [...folders, heading] : [heading];
      heading = "";
      if (folders.length > LIMITS.depth) throw new Refusal(t("linksTooDeep", LIMITS.depth));
    }
  };
  const close = (name: string): void => {
    if (!INLINE.test(name)) write = undefined;
    if (name === "dl") folders = folders.slice(0, -1);
  };
  readTags(text, { open, close, text: (data) => write?.(data) });
  return { rows, skipped: [], unusedColumns: [] };
}
