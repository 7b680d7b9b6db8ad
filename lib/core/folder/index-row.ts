import { filedAddresses } from "../notes/entry/filed-addresses";
import { markerIds } from "../notes/entry/find-entry";
import { headingPaths, withBulletedHeadings } from "../notes/outline/heading-paths";
import { type Outline, readOutline } from "../notes/outline/outline";
import type { IndexRow } from "./folder";
import { detached, type ListedNote } from "./list-notes";
import type { Note } from "./note";

/** Bounds what the popup loads for completion. Any other heading can still be typed. */
const MAX_HEADINGS_A_FILE = 5000;

const ID = "id ";

export const idKey = (id: string): string => ID + id;
export const isIdKey = (key: string): boolean => key.startsWith(ID);

export function headingsIn(outline: Outline): string[] {
  const paths = [...new Set(headingPaths(withBulletedHeadings(outline)).values())].filter(Boolean);
  return paths.slice(0, MAX_HEADINGS_A_FILE);
}

export function rowOf({ file, version }: ListedNote, note: Note | undefined): IndexRow {
  if (!note) return { file, version, keys: [], headings: [] };
  const outline = readOutline(note.text, note.format);
  const ids = Array.from(markerIds(note.text, note.format), idKey);
  const headings = headingsIn(outline);
  return detached({ file, version, keys: [...filedAddresses(outline).keys(), ...ids], headings });
}
