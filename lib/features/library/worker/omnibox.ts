import browser from "webextension-polyfill";
import { oneLine, shorten } from "../../../core/notes/one-line";
import { BLANK_SEARCH } from "../../../core/search/setup";
import { ask } from "../../../platform/hosts/ask";
import { t } from "../../../platform/strings";
import { addToHistory, usualMode } from "../preferences";
import type { NoteSource } from "../shelf/notes";
import type { Row } from "../shelf/row";
import { openShelf, type Shelf } from "../shelf/shelf";

const fromNotes: NoteSource = {
  searchIndex: (args) => ask("searchIndex", args),
  readIndex: (args) => ask("readIndex", args),
  readNote: (args) => ask("readNote", args),
};

type Suggest = (suggestions: browser.Omnibox.SuggestResult[]) => void;

const SUGGESTIONS = 8;
/** A browser takes one answer for each keystroke, so a large library is given time to be read. */
const PATIENCE_MS = 1500;
const KEPT_MS = 60_000;

let open: { shelf: Shelf; loaded: Promise<void>; closing: AbortController } | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let typed = "";

function close(): void {
  open?.closing.abort();
  open = undefined;
}

/** The shelf is large, so the worker has it only while the address bar is in use. */
function opened(): NonNullable<typeof open> {
  clearTimeout(timer);
  timer = setTimeout(close, KEPT_MS);
  if (open) return open;
  const closing = new AbortController();
  let done = (): void => undefined;
  const loaded = new Promise<void>((resolve) => (done = resolve));
  const shelf = openShelf(fromNotes, ({ loading }) => loading || done(), closing.signal);
  return (open = { shelf, loaded, closing });
}

function libraryAddress(query: string, key?: string): string {
  const parameters = new URLSearchParams({ q: query, ...(key && { read: key }) });
  return browser.runtime.getURL(`/library.html?${parameters}`);
}

/** Chromium reads a description as XML, and Firefox as plain text. */
function asDescription(text: string): string {
  const line = oneLine(text).replace(/[\ufffe\uffff]/g, "");
  const isFirefox = browser.runtime.getURL("").startsWith("moz-");
  return isFirefox ? line : line.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

function suggestionFor({ entry, key, address }: Row, query: string): browser.Omnibox.SuggestResult {
  return {
    content: /^https?:\/\//.test(entry.url) ? entry.url : libraryAddress(query, key),
    description: asDescription(`${shorten(entry.title, 200)} – ${address.text || entry.file}`),
  };
}

export async function suggestFor(text: string, suggest: Suggest): Promise<void> {
  typed = text;
  const { shelf, loaded } = opened();
  const mode = await usualMode();
  const rowsAfter = async (wait: Promise<unknown>): Promise<Row[] | undefined> => {
    await wait;
    if (typed !== text) return undefined;
    const finding = shelf.find({ ...BLANK_SEARCH, text, mode }, { from: 0, size: SUGGESTIONS });
    return (await finding.catch(() => undefined))?.rows;
  };
  const patience = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  const early = await rowsAfter(Promise.race([loaded, patience]));
  const rows = early?.length ? early : await rowsAfter(loaded);
  if (rows) suggest(rows.map((row) => suggestionFor(row, text)));
}

/** What is entered is a suggestion's address, or else the words as typed. */
export async function enter(
  text: string,
  where: browser.Omnibox.OnInputEnteredDisposition,
): Promise<void> {
  const isOwn = text.startsWith(browser.runtime.getURL("/library.html?"));
  const isSuggestion = isOwn || (/^https?:\/\/\S+$/.test(text) && text !== typed);
  const url = isSuggestion ? text : libraryAddress(text);
  if (where === "currentTab") await browser.tabs.update({ url });
  else await browser.tabs.create({ url, active: where === "newForegroundTab" });
  await addToHistory(isSuggestion ? typed : text);
}

export function startInput(): void {
  browser.omnibox.setDefaultSuggestion({ description: t("libraryOmnibox") });
  void open?.shelf.refresh();
  opened();
}
