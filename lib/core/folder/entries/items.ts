import { type Item, itemOf } from "../../search/entry";
import type { Note } from "../note";
import { type NoteEntry, readNoteEntries } from "./read-entries";

export interface HeadingItem extends Item {
  /** It is there only so that its file's name and properties are found. */
  isBare: boolean;
}

/** A note with each heading as an item of its own, and its top as one that has its names. */
export function headingItems({ file, text, format }: Note): HeadingItem[] {
  const { entries, top } = readNoteEntries(file, text, format, false);
  const about = [top.title && top.name, ...top.aliases, top.properties].filter(Boolean).join("\n");
  const bare: NoteEntry = {
    ...{ ...top, title: top.title || top.name, file, heading: "", line: 1, inherited: [] },
    onlyFor: entries.length ? "words" : undefined,
  };
  return (top.entry ? entries : [bare, ...entries]).map((entry) => {
    const isTop = entry === (top.entry ?? bare);
    return Object.assign(itemOf(entry, entry.body, isTop ? about : ""), { isBare: entry === bare });
  });
}

/** A file that has a row among the matches needs none for its name alone. */
export function withoutBareRepeats(matches: HeadingItem[]): HeadingItem[] {
  const files = new Set(matches.flatMap(({ isBare, entry }) => (isBare ? [] : entry.file)));
  return matches.filter(({ isBare, entry }) => !isBare || !files.has(entry.file));
}
