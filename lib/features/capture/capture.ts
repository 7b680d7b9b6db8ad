import type { Clip } from "../../core/notes/clip";
import type { Written } from "../../core/notes/clipper/written";
import type { Format } from "../../core/notes/format";
import type { Highlight } from "../../core/notes/highlight";
import type { Cited } from "../../core/protocol/bibliography";
import type { Filed } from "../../core/protocol/notes";
import type { HandOver } from "../../core/routing/org-protocol";
import type { Destination } from "../../core/routing/rule";
import type { Mend } from "../../platform/hosts/connection";

/** A capture's wish to go into its page's entry. Whether there is one is seen at its delivery. */
interface Joins {
  /** Where it goes if there is none. */
  own: Destination;
  /** The user has named a place, so an entry elsewhere does not count. */
  within?: Destination;
  /** The id of the entry that it is expected to join. */
  follows?: string;
  /** The signs of the passages that come after it in the page. */
  before?: string[];
  /** The user asked that it take the place of an earlier article. */
  updates?: true;
}

/** A capture as it is stored. Its body has a table of its own, so that lists stay light. */
export interface Capture extends Omit<Clip, "body"> {
  /** The normalised address. */
  urlKey: string;
  /** The address that the page calls its own, if that is another. */
  canonical?: string;
  /** `canonical` is where the same paper was saved first: its abstract page, or its PDF. */
  sharesNote?: true;
  /** The `.bib` file that is to have its work, and what went into that. */
  bibliography?: { file: string; isDone?: true } & Pick<Cited, "receipt">;
  /** It was taken from a PDF, whose highlights end its body. */
  isPdf?: true;
  destination: Destination;
  /** What gave the destination, if that held variables. */
  pattern?: Destination;
  /** A preset's name or Liquid text, as the rule had it at the time. */
  template: string;
  /** What a template of Web Clipper's made of the page. `template` is then the preset that stands in. */
  written?: Written;
  newestFirst: boolean;
  /** Set when it goes to the app's daily note. `opening` starts that note if it is new. */
  daily?: { opening: string };
  /** Set when it goes to org-protocol. Its destination then only names that. */
  handOver?: HandOver;
  /**
   * "filed" only once the notes' host has confirmed that the disk has it. "unsaved" is in an Emacs
   * buffer alone, and "handed" went to org-protocol, which confirms nothing.
   */
  state: "waiting" | "unsaved" | "filed" | "handed";
  /** The user has moved it from where it went first. */
  refiled?: true;
  /** The host's last confirmation; it outlasts a refile until the move is confirmed. */
  filed?: Filed;
  /** How it was written as a note of its own, once it is refiled. Its fields go with it. */
  ownNote?: { template: string; format: Format };
  /** The blocks of its body that the user typed, and that no update may replace. */
  typed?: string[];
  joins?: Joins;
  /** It was to be a separate entry, so later captures prefer any other of its page. */
  isApart?: true;
  /** It is a part of the entry `to`. Until that is saved, the `sign` or `line` is looked for on disk. */
  added?: { to: string; sign?: string; line?: string };
  /** Where in the page its passages were. */
  highlights?: Highlight[];
  /** Highlights that version 1.0 added to the body, until the disk is known to have them. */
  joining?: { sign: string; markdown: string }[];
  /** Why less was kept than was asked for. */
  warning?: string;
  /** Things to know about a capture that was kept, each a whole sentence. */
  notices?: string[];
}

/** What lists and toasts show of a capture. */
export interface CaptureSummary extends Pick<
  Capture,
  "id" | "kind" | "url" | "title" | "capturedAt" | "destination" | "warning" | "notices" | "isPdf"
> {
  /** "saved" is waiting while there is no notes folder yet, which is no fault. */
  state: Capture["state"] | "saved";
  /** The entry that it is a part of, if that is not its own. */
  addedTo?: string;
  /** Why it is waiting. */
  problem?: string;
  /** What the user can do about that, beyond trying again. */
  mend?: Mend;
  /** It is in the notes, and there is an app or an editor to show it in. */
  canOpen?: boolean;
}
