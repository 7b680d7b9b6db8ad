export interface Placement {
  /** A heading's name or an outline path; "" for the top of the file. */
  heading: string;
  newestFirst: boolean;
  /** With no heading named, the entry goes below all of the note, and not above its first section. */
  atEnd?: boolean;
  /** With no heading named, the entry goes above all of the note but its front matter. */
  atStart?: boolean;
  /** The note is in a Logseq graph. */
  inGraph?: boolean;
  /** The text that the note starts with if it is new. */
  opening?: string;
}

/** `lead + entry + trail` goes in at `at`, in the file's own line ends. */
export interface Insertion {
  at: number;
  /** Line ends, blank lines and missing headings. */
  lead: string;
  entry: string;
  trail: string;
  /** The level that a heading has in this place. */
  level: number;
  /** Gives another entry as it would stand in this place, with LF line ends. */
  fit: (draft: string) => string;
}
