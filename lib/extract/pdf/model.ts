// Lengths are in points, from the top left of the page as it is read.

export interface Font {
  /** The same for every subset of one typeface. */
  name: string;
  bold: boolean;
  italic: boolean;
  mono: boolean;
  math: boolean;
}

/** What a tagged PDF says of some text. All the text of one element shares one of these. */
export interface Tag {
  /** `H1`, `LI`, `Artifact` and so on. */
  role: string;
}

export type Point = [x: number, y: number];

export interface Extent {
  left: number;
  right: number;
}

/** Text in one font on one baseline. */
export interface Span extends Extent {
  text: string;
  y: number;
  size: number;
  font: Font;
  url?: string;
  tag?: Tag;
  /** Whether a space stands before it in its line. */
  spaced?: boolean;
  script?: "sup" | "sub";
  /** The identifier of the footnote that it refers to. */
  note?: string;
}

export interface Page {
  number: number;
  width: number;
  height: number;
  /** In the order of drawing. */
  spans: Span[];
  /** Text that runs in another direction, each direction turned upright. */
  turned: Span[][];
  /** Turned text that stands in the margin. */
  stamps: Span[][];
}

/** Its baseline, size and font are those of most of its text. */
export interface Line extends Extent {
  spans: Span[];
  text: string;
  y: number;
  size: number;
  font: Font;
  page: number;
}

export interface Bookmark {
  title: string;
  level: number;
  page?: number;
}

export interface Block {
  kind: "text" | "heading" | "item" | "code" | "table" | "caption" | "note" | "contents";
  lines: Line[];
  /** Of a heading, from 1. */
  level?: number;
  /** Of an item: its bullet or number, which is no longer in its lines, and where that stood. */
  marker?: { text: string; left: number };
  /** Of a table: the lines of each cell of each row. */
  rows?: Line[][][];
  /** Of a footnote. */
  identifier?: string;
}

/** The type of a document's running text. */
export interface Body {
  size: number;
  font: Font;
  /** Whether running text is set in a font. Text in two scripts has two. */
  isPlain: (font: Font) => boolean;
  /** The usual distance between two baselines in type of this size. */
  leading: (size: number) => number;
}
