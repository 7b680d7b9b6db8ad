import type { Entry } from "../entry";

/** Where a heading's part of a text starts: its offset, its line in the file and its outline path. */
export type Section = [at: number, line: number, heading: string];

/** One result of a search: a whole note, a capture, or a task. */
export interface Doc {
  entry: Entry;
  /** Tells it from the others of its file, through edits elsewhere. "" for the whole note. */
  anchor: string;
  /** What it is called besides its title: its file's name and its aliases. */
  names: string[];
  /** The ids by which Org links to it. */
  ids: string[];
  properties: string;
  /** Markdown or Org. */
  text: string;
  sections: Section[];
  /** Of an entry that Baleen wrote, to compare with its receipt. */
  digest?: string;
  /** Of a capture: the entry that it was added to. */
  addedTo?: string;
}

/** A file or a stored capture, which is indexed anew as a whole when its version changes. */
export interface Source {
  name: string;
  version: string;
  docs: Doc[];
  /** Why it is not searched. */
  problem?: string;
  /** Its encoding had to be guessed. */
  warning?: string;
}

/** A stretch of a doc's text. A result's snippet needs only one, however long the note is. */
export type Chunk = Pick<Doc, "text" | "sections">;

/** A doc as it is stored, with the first chunk of its text. */
export interface DocRecord extends Doc {
  /** The position of its text's first word, after those of its title and properties. */
  textStart: number;
  /** The other chunks: where their bytes are, and the position of their first word. */
  more: [from: number, to: number, position: number][];
}

const CHUNK = 24_000;

export function chunksOf({ text, sections }: Doc): Chunk[] {
  const chunks: Chunk[] = [];
  for (let start = 0, next = 0; start < text.length || !chunks.length;) {
    const window = text.slice(start, start + CHUNK);
    const gap = ["\n\n", "\n", " "]
      .map((it) => window.lastIndexOf(it))
      .find((at) => at > CHUNK / 2);
    const end = start + (start + CHUNK < text.length && gap ? gap + 1 : window.length);
    const first = Math.max(0, next - 1);
    while ((sections[next]?.[0] ?? Infinity) < end) next++;
    const own = sections.slice(first, next).map(([at, ...rest]): Section => [at - start, ...rest]);
    chunks.push({ text: text.slice(start, end), sections: own });
    start = end;
  }
  return chunks;
}

export function joinChunks(chunks: Chunk[]): Chunk {
  const whole: Chunk = { text: "", sections: [] };
  for (const { text, sections } of chunks) {
    for (const [at, line, heading] of sections) {
      if (at >= 0) whole.sections.push([whole.text.length + at, line, heading]);
    }
    whole.text += text;
  }
  return whole;
}
