import * as v from "valibot";
import { FORMATS } from "../notes/format";
import { SHAPES } from "../notes/marker";
import type { Plugins } from "../notes/vault/plugins";

/** The native-messaging protocol between the worker and the companion; see docs/architecture.md. */
export const PROTOCOL_VERSION = 1;
export const HOST_NAME = "baleen.companion";

const Id = v.pipe(v.string(), v.uuid());
const Count = v.pipe(v.number(), v.integer(), v.minValue(0));

/** What an insertion leaves behind, so that an undo can tell an edit and restore the bytes. */
const ReceiptSchema = v.object({
  /** Digest of the entry as inserted; "" once it carries the user's edits. */
  entry: v.string(),
  /** Digest of the text on both sides of the entry; "" when it is not known. */
  around: v.string(),
  /** The file did not exist before. */
  created: v.boolean(),
  /** Lengths of the spacing and headings that went in before and after the entry. */
  lead: Count,
  trail: Count,
  /** How many lines the entry has. Receipts of version 1.0 lack this and the next two. */
  lines: v.optional(Count),
  /** What proves that an edited entry is this one, and where it ends; see notes/entry/proof.ts. */
  opening: v.optional(
    v.object({ shape: v.optional(v.picklist(SHAPES)), address: v.string(), name: v.string() }),
  ),
  neighbours: v.optional(v.string()),
});
export type Receipt = v.InferOutput<typeof ReceiptSchema>;

const Place = { file: v.string(), heading: v.string() };
/** The optional fields are those of `Placement` in notes/entry/placement.ts. */
const NewEntry = {
  id: Id,
  ...Place,
  newestFirst: v.boolean(),
  entry: v.string(),
  atEnd: v.optional(v.boolean()),
  atStart: v.optional(v.boolean()),
  inGraph: v.optional(v.boolean()),
  opening: v.optional(v.string()),
};
const OldEntry = { file: v.string(), receipt: v.optional(ReceiptSchema) };

export const NOTE_OPERATIONS = {
  hello: v.object({}),
  /** `mayExist`: an earlier try went unanswered, so the whole folder is searched for the id. */
  insert: v.object({
    ...NewEntry,
    mayExist: v.optional(v.boolean()),
    /** A note of its own takes the place of a namesake whose seal shows it to be unedited. */
    overwrites: v.optional(v.boolean()),
  }),
  /** New entries for one file, in one write. */
  insertMany: v.object({
    file: v.string(),
    entries: v.array(v.omit(v.object(NewEntry), ["file"])),
    mayExist: v.boolean(),
    /** An entry that the file has already is answered too, as `insert` would. */
    confirm: v.optional(v.boolean()),
  }),
  /** `note`: for a capture that began as a note of its own, a fresh rendering of that note. */
  move: v.object({
    ...NewEntry,
    from: v.object(OldEntry),
    note: v.optional(v.object({ format: v.picklist(FORMATS), text: v.string() })),
    /** The page has text that the plug-ins of the new file would run. */
    wasMadeInert: v.optional(v.boolean()),
  }),
  /** Adds to an entry each part whose `sign`, the end of a link in it, the entry lacks. */
  extend: v.object({
    id: Id,
    ...OldEntry,
    parts: v.array(v.object({ sign: v.string(), text: v.string() })),
  }),
  /** `kept` is the seal of a `cutting`. Text that differs from that is not removed, even by force. */
  remove: v.object({ id: Id, ...OldEntry, force: v.boolean(), kept: v.optional(v.string()) }),
  /** With the `note` that it is for, it goes where that note's app keeps attachments. */
  attach: v.object({ base64: v.string(), note: v.optional(v.string()) }),
  level: v.object(Place),
  plugins: v.object({ file: v.string() }),
  outlines: v.object({}),
  /**
   * `likely` says that a capture is waiting. A large folder is then not listed: only these files,
   * and those that the index names, are read.
   */
  findAddress: v.object({ url: v.string(), likely: v.optional(v.array(v.string())) }),
  refreshIndex: v.object({}),
};

/**
 * An entry that is not safe yet. "unsaved": only a buffer in Emacs has it. "written": the file has
 * it, but Emacs was too busy to say whether a buffer of that file lacks it.
 */
export type Standing = "unsaved" | "written";

export interface Filed {
  /** An entry that is a file of its own gets a numbered name when its name is taken. */
  file: string;
  line: number;
  level: number;
  receipt?: Receipt;
  standing?: Standing;
  /** The note made an item of it, or indented it: an outline of blocks does, and a board. */
  isReshaped?: true;
  /** The id of the note that it has overwritten. */
  replaced?: string;
}

export interface FileOutline {
  file: string;
  /** Outline paths. */
  headings: string[];
}

export interface NoteResults {
  hello: {
    protocol: number;
    version: string;
    notes: string;
    home: string;
    /** What the user types to run `baleen`. */
    command?: string;
    hasEditor: boolean;
  };
  insert: Filed;
  /** Null for an entry that needs an `insert` of its own. */
  insertMany: (Filed | null)[];
  move: Filed;
  extend: Pick<Filed, "receipt" | "standing">;
  remove: "removed" | "edited" | "missing";
  /** The image's name in the attachments folder. */
  attach: string;
  level: number;
  plugins: Plugins;
  outlines: FileOutline[];
  refreshIndex: null;
  findAddress: { file: string; heading: string; line: number } | null;
}
