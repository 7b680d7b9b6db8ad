import { parseAddress, typedAddress } from "../../../core/notes/address";
import { oneLine, shorten } from "../../../core/notes/one-line";
import { runsCode } from "../../../core/notes/text/address";
import { Refusal } from "../../../core/refusal";
import { cleanTags } from "../../../core/routing/tags";
import { t } from "../../../platform/strings";
import { readDate } from "./dates";
import { LIMITS } from "./limits";
import type { Link, Row } from "./link";
import { withoutMarkup } from "./note-markup";

const HAS_SCHEME = /^([a-z][a-z\d+.-]*:\/\/|(mailto|about|magnet|tel|urn|doi):)/i;
const BARE_HOST = /^[\p{L}\p{N}.-]+\.\p{L}{2,}(:\d+)?([/?#]|$)/u;
/** Folders that every user of a browser or service has, which say nothing of a link. */
const STOCK_FOLDER = new RegExp(
  "^(bookmarks( bar| menu| toolbar)?|(other|mobile) (bookmarks|favou?rites)|favou?rites( bar)?|" +
    "unsorted|unread|(read )?archive)$",
  "i",
);

function readAddress(cell: string): string {
  const text = cell.trim();
  if (!text) throw new Refusal(t("linksNoAddress"));
  if (runsCode(text) || text.startsWith("place:")) throw new Refusal(t("linksNoPage"));
  const address = HAS_SCHEME.test(text)
    ? parseAddress(text)?.href
    : BARE_HOST.test(text) && typedAddress(text);
  if (!address) throw new Refusal(t("linksBadAddress", shorten(oneLine(text), 60)));
  if (address.length > LIMITS.address) throw new Refusal(t("errorLongAddress"));
  return address;
}

export function textLength({
  title,
  note,
  description,
  quotes,
  comments,
}: Pick<Row, TextField>): number {
  return [title, note, description, ...quotes, ...comments.map(([, comment]) => comment)].reduce(
    (sum, { length }) => sum + length,
    0,
  );
}
type TextField = "title" | "note" | "description" | "quotes" | "comments";

/** A row's link, or a refusal that says what is wrong with the row. */
export function toLink(written: Row, dayFirst: boolean): Link {
  if (textLength(written) > LIMITS.text) throw new Refusal(t("linksLongText"));
  const row = withoutMarkup(written);
  const comments = row.comments.map(([quote, text]): [string, string] => [
    quote.trim(),
    text.trim(),
  ]);
  // A comment that marks no words is about the page.
  const loose = comments.flatMap(([quote, text]) => (quote ? [] : text));
  const tags = cleanTags(row.tags);
  if (tags.length + row.folders.length > LIMITS.tags)
    throw new Refusal(t("linksManyTags", LIMITS.tags));
  return {
    url: readAddress(row.url),
    addedAt: readDate(row.date, dayFirst),
    title: oneLine(row.title),
    author: oneLine(row.author),
    note: [row.note.trim(), ...loose].filter(Boolean).join("\n\n"),
    description: oneLine(row.description),
    quotes: row.quotes.map((quote) => quote.trim()).filter(Boolean),
    comments: comments.filter(([quote, text]) => quote && text),
    tags,
    folders: cleanTags(row.folders).filter((name) => !STOCK_FOLDER.test(name)),
    unread: row.unread,
    ...(row.isHighlight && { isHighlight: true }),
  };
}
