import type { StoredIndex } from "../search/stored/stored-index";
import type { FileKind } from "../notes/note-path";
import type { Note } from "./note";
import type { Toolkit } from "./toolkit";

export interface Change<T> {
  /** Left out when nothing is to be written. With `exists` false, the file is removed. */
  note?: Note;
  result: T;
}

export interface SeenFile {
  /** Changes whenever the file does. */
  version: string;
  size: number;
  /** Nothing if it cannot be read. It refuses one that another program holds past `patience`. */
  bytes: (patience?: number) => Promise<Uint8Array | undefined>;
}

export interface SeenFolder {
  /** The same for two links to one folder. */
  key: string;
  /** Nothing, if the folder cannot be listed. */
  children: () => Promise<Child[] | undefined>;
}

export interface Child {
  name: string;
  /** False also for a link, which may lead to a folder. */
  isFile: boolean;
  /** Nothing if it is gone, or is neither a file nor a folder. `file` names it in messages. */
  look: (file: string) => Promise<SeenFile | SeenFolder | undefined>;
}

/** What is remembered of a note, so that it need not be read. */
export interface IndexRow {
  file: string;
  version: string;
  /** The keys of the addresses that it keeps, and the ids of its entries. */
  keys: string[];
  /** Outline paths. */
  headings: string[];
}

export interface IndexState {
  notes: number;
  refreshedAt: number;
}

/** A cache outside the notes. One that is missing or damaged is empty. */
export interface IndexStore {
  /** As the last whole refresh left it. */
  state: () => Promise<IndexState | undefined>;
  /** The files that had a key. It must be quick however many notes there are. */
  filesWith: (key: string) => Promise<string[]>;
  versions: () => Promise<Map<string, string>>;
  rows: () => Promise<IndexRow[]>;
  change: (rows: IndexRow[], gone: string[], state?: IndexState) => Promise<void>;
}

/** Reads one of a notes app's settings or templates. One that cannot be read is empty. */
export type SettingsReader = (file: string) => Promise<Uint8Array | undefined>;

/** A folder that could be the top of a vault or graph. */
export interface Top {
  name: string;
  /** The way from it to the notes folder: "", or a path that ends in a slash. */
  inside: string;
  holds: (name: string) => Promise<boolean>;
  read: SettingsReader;
}

/**
 * A folder of notes, as the companion or the browser has it. Files are named from its top, with
 * forward slashes. Each method refuses with a sentence that names the cause.
 */
export interface Folder {
  /** Tells it from other folders. */
  key: string;
  toolkit: Toolkit;
  index: IndexStore;
  /** The part of the index that holds the notes' words and text. */
  search: StoredIndex;
  /** A capture may wait for a listing of up to this many notes. */
  listsAtOnce: number;
  /** Lets other work go first. */
  pause: (ms: number) => Promise<void>;

  /** A destination in its plain spelling. It refuses one that may not be written. */
  plainName: (file: string) => string;
  has: (fileOrFolder: string) => Promise<boolean>;
  /** The same for two names of one note. */
  identify: (file: string) => Promise<string>;
  top: () => Promise<SeenFolder>;
  /** A note as the user sees it, which may be in an editor. One that is missing is empty. */
  read: (file: string, patience?: number) => Promise<Note>;
  /** Applies a change whole or not at all. If the note changes meanwhile, it is made again on top. */
  update: <T>(file: string, change: (note: Note) => Change<T>, kind?: FileKind) => Promise<T>;
  /** Writes an attachment, unless there is one of this name. */
  attach: (file: string, bytes: Uint8Array) => Promise<void>;
  /** A reader for each folder above a note that could be the top of a vault. */
  vaultsAbove: (file: string) => Promise<SettingsReader[]>;
  /** The notes folder, then each folder above it that can be seen. */
  tops: () => Promise<Top[]>;
  /** The note that holds an entry in an editor only. "busy": the editor could not say. */
  unsavedHolder?: (id: string) => Promise<{ file: string } | "busy" | undefined>;
}
