import { addressKey } from "../../notes/address";
import { lineAt, lineNumber } from "../../notes/lines";
import { archivedRanges } from "../../notes/outline/find-heading";
import { pathAt } from "../../notes/outline/heading-paths";
import { headingBefore, type Outline, readOutline } from "../../notes/outline/outline";
import { blocksIn } from "../../notes/page-note/blocks";
import {
  lengthOfText,
  markersIn,
  pageEntries,
  type PageEntry,
} from "../../notes/page-note/page-entry";
import {
  describePassage,
  type NotedPassage,
  passagesIn,
} from "../../notes/page-note/read-passages";
import { POPUP_PATIENCE_MS } from "../../protocol/emacs";
import type { OperationArgs } from "../../protocol/operations";
import type { FoundPage, PageNote } from "../../protocol/page-note";
import type { Folder } from "../folder";
import type { Note } from "../note";
import { leansOnIndex } from "../note-index";
import { notesMentioning, placeIn } from "./find-address";

type Request = OperationArgs<"findPage">;

/** The index may not know yet of a note that has just been synced, so this many are listed. */
const SMALL_FOLDER = 1000;

const JOURNAL_LINE = /^(\s*- (\p{Lu}+ )?\*\*|\*+ (\p{Lu}+ )?)\d\d:\d\d\b/u;

const holds = ({ start, end }: PageEntry, at: number): boolean => start <= at && at < end;

function describe(
  file: string,
  outline: Outline,
  entry: PageEntry,
  passages: NotedPassage[],
): PageNote {
  const { id, topHeading, shape, start } = entry;
  return {
    id,
    file,
    heading: shape === "file" ? "" : pathAt(outline, start),
    topHeading,
    length: lengthOfText(outline, entry, passages),
    isOwnFile: shape === "file",
    isDated: JOURNAL_LINE.test(lineAt(outline.text, start)),
  };
}

function pageIn({ file, text, format }: Note, { urls, ids }: Request): FoundPage {
  const keys = urls.map(addressKey);
  const outline = readOutline(text, format);
  const own = pageEntries(outline, keys, ids);
  // What follows an open block would be a part of it.
  const whole = own.filter(({ body }) => !blocksIn(text, format, body).isOpen);
  const noted = passagesIn(
    text,
    format,
    (url, at) => keys.includes(addressKey(url)) || own.some((entry) => holds(entry, at)),
  );
  const lost = markersIn(outline).find(
    ({ id }) =>
      [...ids, ...own.map((entry) => entry.id)].includes(id) &&
      !whole.some((entry) => entry.id === id),
  );
  const archived = archivedRanges(outline);
  const isInUse = ({ start }: PageEntry): boolean => {
    const index = headingBefore(outline, start);
    return !archived.some(([from, to]) => from <= index && index < to);
  };
  return {
    entries: whole.filter(isInUse).map((entry) => describe(file, outline, entry, noted)),
    passages: noted.map((passage) => ({
      ...describePassage(text, format, passage),
      file,
      id: own.findLast((entry) => holds(entry, passage.linkStart))?.id,
    })),
    ...(lost && { broken: { file, line: lineNumber(text, lost.at) } }),
  };
}

/** The entry that has the page's passages comes first, then a note of its own, then the longest. */
function joined(pages: FoundPage[]): FoundPage {
  const passages = pages.flatMap((page) => page.passages);
  const rank = ({ id, isOwnFile }: PageNote): number =>
    2 * Number(passages.some((passage) => passage.id === id)) + Number(isOwnFile);
  const entries = pages.flatMap((page) => page.entries);
  const broken = pages.find((page) => page.broken)?.broken;
  entries.sort((a, b) => rank(b) - rank(a) || b.length - a.length);
  return { entries, passages, ...(broken && { broken }) };
}

/** A page's entries and highlights, wherever the user has moved them. */
export async function findPage(folder: Folder, request: Request): Promise<FoundPage> {
  const { urls, likely, search } = request;
  const pages = new Map<string, FoundPage>();
  let isKept = false;
  const look = async (files: string[]): Promise<void> => {
    for (const file of files) {
      // Two names may lead to one file.
      const key = await folder.identify(file).catch(() => undefined);
      if (key === undefined || pages.has(key)) continue;
      const note = await folder.read(file, POPUP_PATIENCE_MS);
      const page = pageIn(note, request);
      pages.set(key, page);
      isKept ||= page.entries.length > 0 || urls.some((url) => placeIn(note, addressKey(url)));
    }
  };
  const indexed = await Promise.all(urls.map((url) => folder.index.filesWith(addressKey(url))));
  const expected = [...new Set([...likely, ...indexed.flat()])];
  await look(expected);
  const mayBeElsewhere = async (): Promise<boolean> =>
    expected.length > 0 ||
    (search === "ifSmall" &&
      !(await leansOnIndex(folder, Math.max(folder.listsAtOnce, SMALL_FOLDER))));
  const lists = search === "always" || (!isKept && (await mayBeElsewhere()));
  for (const url of lists ? urls : []) {
    for await (const { file } of notesMentioning(folder, url)) await look([file]);
  }
  return joined([...pages.values()]);
}
