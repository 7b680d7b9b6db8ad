import type { EntityTable, Table } from "dexie";
import type { Swap } from "../../../core/protocol/page-note";
import { store, type Store } from "../../../platform/store/database";
import type { Capture } from "../capture";

/** A capture that its file does not have yet. Rows are delivered in the order of `position`. */
export interface OutboxRow {
  position: number;
  captureId: string;
  file: string;
  /** For a refile: the file that the entry is leaving. */
  from?: string;
  /** A request went out and was not answered, so the file may have the entry already. */
  unanswered?: boolean;
  tries: number;
  retryAt: number;
  problem?: string;
}

export interface Body {
  id: string;
  /** Its images have their remote addresses. */
  markdown: string;
  /** The name of each saved image, and of its own PDF, by its address. */
  images?: Record<string, string>;
  /** The same names, for the index that tells whether an image is still in use. */
  imageNames?: string[];
  /** What it changed in its page's entry, if it was added to one. */
  swaps?: Swap[];
}

export interface Database extends Store {
  captures: Table<Capture, string>;
  bodies: Table<Body, string>;
  images: Table<{ name: string; data: Blob }, string>;
  outbox: EntityTable<OutboxRow, "position">;
  /** Captures whose entries an Emacs buffer may yet lose. */
  watched: Table<{ captureId: string }, string>;
}

/** The store, with the types of the tables that hold captures. */
export const db = store as Database;
