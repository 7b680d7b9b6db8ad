import { type Subject, subjectOf } from "./subject";

/** A "note" is the user's own: it was not taken from a page. */
export const ENTRY_KINDS = ["article", "highlights", "link", "note"] as const;
export type EntryKind = (typeof ENTRY_KINDS)[number];

/** What is known of a capture, or of a heading in the user's notes. */
export interface Entry {
  title: string;
  url: string;
  /** The hosts that it links to. */
  sites: string[];
  tags: string[];
  /** Tags of the file, and in Org of the headings above. */
  inherited: string[];
  /** A keyword such as TODO or DONE, or "". */
  keyword: string;
  /** The keyword is one that closes a task. */
  done: boolean;
  /** 0 when the notes do not say. */
  date: number;
  file: string;
  /** The outline path above it. */
  heading: string;
  /** 0 while no file has it. */
  line: number;
  /** Of a capture. */
  id?: string;
  /** No file on disk has it yet. */
  waiting?: boolean;
  /**
   * Another entry stands for it unless the query asks for this: a clipped article's section is
   * listed for its "words", and a task in a list for "todo".
   */
  onlyFor?: "words" | "todo";
  kind?: EntryKind;
  /** It holds highlights, whatever else it is. */
  hasHighlights?: boolean;
  /** The length of its text, for a reading time. */
  words?: number;
  /** As it is written: a web address, or the path or name of an attachment. */
  picture?: string;
}

/** What the filters know of an entry. */
export type Facts = Omit<Entry, "title" | "url" | "words" | "picture">;

/** An article with highlights is of both kinds. */
export function isOfKind({ kind, hasHighlights }: Facts, wanted: EntryKind): boolean {
  return kind === wanted || (wanted === "highlights" && hasHighlights === true);
}

/** An entry made ready for matching. */
export interface Item extends Subject {
  entry: Entry;
  /** How much of the end of `text` is the entry's own text. */
  bodyLength: number;
  /** The entry's, here too so that a search for words reads one object and not two. */
  onlyFor: Entry["onlyFor"];
}

const MARKDOWN_ESCAPE = /\\([_*[\]<>#|~$`!&])/g;

export const unescaped = (text: string): string => text.replace(MARKDOWN_ESCAPE, "$1");

/** `about` is what else it is found by: its file's name, its aliases and its properties. */
export function itemOf(entry: Entry, body: string, about = ""): Item {
  const { title, url, tags, keyword, onlyFor } = entry;
  const own = unescaped(body.trim()).normalize("NFC");
  const facts = [url, tags.map((tag) => `#${tag}`).join(" "), about];
  const rest = [...facts, own].filter(Boolean).join("\n");
  const { text, folded, titleStart, titleEnd, signature } = subjectOf(title, rest, keyword);
  return { text, folded, titleStart, titleEnd, signature, entry, bodyLength: own.length, onlyFor };
}
