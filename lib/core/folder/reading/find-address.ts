import { addressKey, plainEscapes, siteOf } from "../../notes/address";
import { filedAddresses } from "../../notes/entry/filed-addresses";
import { lineNumber } from "../../notes/lines";
import { pathAt } from "../../notes/outline/heading-paths";
import { readOutline } from "../../notes/outline/outline";
import { addressesInProperties } from "../../notes/paper/identifiers";
import type { OperationArgs, OperationResult } from "../../protocol/operations";
import type { Folder } from "../folder";
import { type ListedNote, perNote, readListed } from "../list-notes";
import type { Note } from "../note";
import { leansOnIndex, notesThatMayHave } from "../note-index";

type Place = OperationResult<"findAddress">;

/** All that looks like an address, without the escapes that a key does not keep. */
function mentionsIn(text: string): string {
  const joined = text.match(/:\/\/\S*/g)?.join(" ") ?? "";
  return plainEscapes(joined.replaceAll("\\", "")).toLowerCase();
}

const mentionsOf = perNote(
  ({ text, format }) =>
    mentionsIn(text) + mentionsIn(addressesInProperties(text, format).join(" ")),
);

/** Text that every spelling of an address has: its host, and the longest word after that. */
function signsOf(url: string): string[] {
  const words =
    addressKey(url)
      .replace(/^[^/?#]*|%../g, " ")
      .match(/[a-z\d]+/gi) ?? [];
  const longest = words.reduce((best, word) => (word.length > best.length ? word : best), "");
  return [siteOf(url).includes("xn--") ? "://" : siteOf(url), longest.toLowerCase()];
}

export function placeIn(note: Note | undefined, key: string): Place {
  const outline = note && readOutline(note.text, note.format);
  const at = outline && filedAddresses(outline).get(key);
  if (!note || !outline || at === undefined) return null;
  return { file: note.file, heading: pathAt(outline, at), line: lineNumber(note.text, at) };
}

async function byIndex(folder: Folder, key: string, likely: string[]): Promise<Place> {
  for (const file of new Set([...likely, ...(await folder.index.filesWith(key))])) {
    const place = placeIn(await folder.read(file, 0).catch(() => undefined), key);
    if (place) return place;
  }
  return null;
}

/** The notes that may keep an address, by a listing of the folder. */
export async function* notesMentioning(folder: Folder, url: string): AsyncGenerator<ListedNote> {
  const signs = signsOf(url);
  for (const listed of await notesThatMayHave(folder, addressKey(url))) {
    const mentions = await mentionsOf(folder, listed);
    if (signs.every((sign) => mentions?.includes(sign))) yield listed;
  }
}

async function byListing(folder: Folder, url: string, key: string): Promise<Place> {
  for await (const listed of notesMentioning(folder, url)) {
    const place = placeIn(await readListed(folder, listed), key);
    if (place) return place;
  }
  return null;
}

/** Where the notes keep this address, whoever filed it. */
export async function findAddress(
  folder: Folder,
  { url, likely }: OperationArgs<"findAddress">,
): Promise<Place> {
  const key = addressKey(url);
  const isHurried = likely && (await leansOnIndex(folder, folder.listsAtOnce));
  return isHurried ? byIndex(folder, key, likely) : byListing(folder, url, key);
}
