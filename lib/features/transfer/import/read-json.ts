/** Lists of pages in JSON: wallabag's and Pinboard's exports, Pocket's highlights, and the like. */
import { Refusal } from "../../../core/refusal";
import { readJson } from "../../../core/routing/read-json";
import { t } from "../../../platform/strings";
import { checkCount } from "./limits";
import { EMPTY_ROW, type Row, type Rows } from "./link";

type Item = Record<string, unknown>;

const ADDRESS = ["url", "href", "source_url", "given_url"];

const isItem = (value: unknown): value is Item => typeof value === "object" && value !== null;
const itemsIn = (value: unknown): Item[] => (Array.isArray(value) ? value.filter(isItem) : []);
const isOn = (value: unknown): boolean => /^(true|yes|1)$/i.test(String(value));

/** The first of these fields that has any text. */
function textOf(item: Item, ...names: string[]): string {
  const values = names.map((name) => item[name]);
  return String(values.find((each) => each && /string|number/.test(typeof each)) ?? "");
}

function namesIn(value: unknown, mark: RegExp): string[] {
  if (!Array.isArray(value)) return typeof value === "string" ? value.split(mark) : [];
  return value.map((each) => (isItem(each) ? textOf(each, "label", "name") : String(each ?? "")));
}

/** Pinboard's XML has the same fields as its JSON, as attributes. */
export function rowOfItem(item: Item, line: number): Row {
  // Pinboard calls the title a description, and parts its tags by spaces.
  const isPinboard = "href" in item && !("title" in item);
  const marks = itemsIn(item.annotations ?? item.highlights).map((mark): [string, string] =>
    "quote" in mark
      ? [textOf(mark, "quote"), textOf(mark, "text", "note")]
      : [textOf(mark, "text"), textOf(mark, "note")],
  );
  const isRead = item.is_archived ?? item.is_read;
  return {
    ...EMPTY_ROW,
    line,
    url: textOf(item, ...ADDRESS),
    title: isPinboard ? textOf(item, "description") : textOf(item, "title", "website_title"),
    author: namesIn(item.published_by ?? item.author, /;/).join("; "),
    date: textOf(item, "created_at", "time", "date_added", "saved_at"),
    note: textOf(item, "extended", "notes", "note", "document_note"),
    description: isPinboard ? "" : textOf(item, "description"),
    quotes: marks.map(([quote]) => quote),
    comments: marks,
    tags: namesIn(
      item.tags ?? item.tag ?? item.tag_names ?? item.book_tags,
      isPinboard ? /[\s,]+/ : /,/,
    ),
    folders: isOn(item.is_starred ?? item.is_fav) ? ["Starred"] : [],
    unread: isOn(item.toread ?? item.unread ?? (isRead !== undefined && !isOn(isRead))),
    ...("highlights" in item && { isHighlight: true }),
  };
}

function parse(text: string): unknown {
  try {
    // An export with whole articles is large, and this is much quicker.
    return JSON.parse(text);
  } catch {
    return readJson(text);
  }
}

export function readJsonRows(text: string): Rows {
  const parsed = parse(text);
  const list = isItem(parsed) && !Array.isArray(parsed) ? (parsed.results ?? [parsed]) : parsed;
  const items = Array.isArray(list) ? list.map((each) => (isItem(each) ? each : {})) : [{}];
  if (items.length && !items.some((item) => textOf(item, ...ADDRESS)))
    throw new Refusal(t("linksJson"));
  if (items.some((item) => "password" in item)) throw new Refusal(t("linksPasswords"));
  checkCount(items.length);
  const rows = items.map((item, at) => rowOfItem(item, at + 1));
  return { rows, skipped: [], unusedColumns: [], countsEntries: true };
}
