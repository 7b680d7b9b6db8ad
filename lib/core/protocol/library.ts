import * as v from "valibot";
import type { Entry } from "../search/entry";
import { NOTE_OPERATIONS, type Receipt } from "./notes";

const { id, file, receipt } = NOTE_OPERATIONS.remove.entries;
const Tags = v.pipe(v.array(v.string()), v.maxLength(200, "A capture has at most 200 tags"));

export const TagChangeSchema = v.object({ add: Tags, remove: Tags });

/** What removing an entry takes out of its file, so that an undo can put the same bytes back. */
const CuttingSchema = v.object({
  file,
  /** The entry alone, for when the file has changed around its place. */
  entry: v.string(),
  /** With the spacing and headings that go with it. */
  text: v.string(),
  at: v.pipe(v.number(), v.integer(), v.minValue(0)),
  /** Digest of what the removal leaves on both sides. */
  around: v.string(),
  /** Digest of `entry`. */
  seal: v.optional(v.string()),
});
export type Cutting = v.InferOutput<typeof CuttingSchema>;

export const LIBRARY_OPERATIONS = {
  /** `stamp` is from the last answer; while it holds, the list is not sent again. */
  listNotes: v.object({ stamp: v.string() }),
  /** `known` are digests of entries whose text the asker has. */
  readNotes: v.object({ files: v.array(v.string()), known: v.array(v.string()) }),
  noteTags: v.object({}),
  retag: v.object({ id, file, receipt, change: TagChangeSchema }),
  cutting: v.object({ id, file, receipt }),
  /** `target` is a picture as the note `from` names it. */
  readAttachment: v.object({
    from: v.string(),
    target: v.pipe(v.string(), v.maxLength(4096)),
  }),
  putBack: v.object({ id, heading: v.string(), cutting: CuttingSchema }),
};

interface NoteVersion {
  file: string;
  version: string;
  bytes: number;
}

export interface SentEntry extends Entry {
  /** Left out when its digest is known. */
  body?: string;
  /** Of an entry that Baleen wrote, to compare with its receipt. */
  digest?: string;
}

export interface ReadNote {
  file: string;
  entries: SentEntry[];
  /** Why it is not searched. */
  problem?: string;
}

export interface LibraryResults {
  listNotes: { stamp: string; notes?: NoteVersion[] };
  readNotes: ReadNote[];
  /** The most used first. */
  noteTags: string[];
  /** Null when the notes no longer have the entry. */
  retag: { receipt?: Receipt } | null;
  cutting: Cutting | null;
  /** Null when the folder has no such picture. */
  readAttachment: { extension: string; base64: string } | null;
  putBack: null;
}
