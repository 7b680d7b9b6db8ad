import { oneLine, shorten } from "../../../core/notes/one-line";
import type { Entry } from "../../../core/search/entry";
import type { Mark } from "../../../core/search/matcher";
import type { Hit, Shower } from "../../../core/search/results/hit";
import type { Holdings } from "./merge";

interface MarkedText {
  text: string;
  marks: Mark[];
}

/** An entry as the library's actions take it. */
export interface Target {
  key: string;
  entry: Entry;
  /** Baleen holds it, and so may change it. */
  isCapture: boolean;
  hasText: boolean;
  /** It is a file, and not a capture or a task in one. */
  isWholeNote: boolean;
}

/** An entry as a list shows it. */
export interface Row extends Target, Pick<Hit, "section"> {
  /** It lacks some of the words. Such rows come last. */
  isPartial: boolean;
  title: MarkedText;
  /** The site, or the whole address where only that shows the match. */
  address: MarkedText;
  tags: MarkedText;
  excerpt: MarkedText;
}

const MAX_ADDRESS = 300;

export function targetOf(holdings: Holdings, doc: number, entry: Entry, hasText: boolean): Target {
  const isWholeNote = !holdings.catalogue.ties(doc).anchor;
  return {
    key: holdings.keyOf(doc),
    entry,
    isCapture: holdings.isCapture(doc),
    hasText,
    isWholeNote,
  };
}

export async function rowOf(
  holdings: Holdings,
  shower: Shower,
  doc: number,
  isPartial: boolean,
): Promise<Row> {
  const { entry, hasText, excerpt, section } = await shower.hit(doc);
  const marked = (text: string, isTitle = false): MarkedText => {
    const line = oneLine(text).normalize("NFC");
    return { text: line, marks: line ? shower.marks(line, isTitle) : [] };
  };
  const title = marked(entry.title, true);
  /** A part that the title shows needs no second highlight. */
  const beyondTitle = (text: string): MarkedText => {
    const { text: line, marks } = marked(text);
    const isNew = ([, , part]: Mark): boolean => !title.marks.some((mark) => mark[2] === part);
    return { text: line, marks: marks.filter(isNew) };
  };
  const whole = beyondTitle(shorten(entry.url.replace(/^https?:\/\/(www\.)?/, ""), MAX_ADDRESS));
  const site = beyondTitle(whole.text.replace(/[/?#].*/, ""));
  return {
    ...targetOf(holdings, doc, entry, hasText),
    isPartial,
    section,
    title,
    address: whole.marks.length > site.marks.length ? whole : site,
    tags: beyondTitle(entry.tags.map((tag) => `#${tag}`).join(" ")),
    excerpt: marked(excerpt()),
  };
}
