import { createHash } from "node:crypto";
import type { Standing } from "../../lib/delivery/protocol";
import { type Format, formatOf } from "../../lib/notes/format";
import { lineNumber, lineStart } from "../../lib/notes/lines";
import { type Codec, codecOf, UTF8 } from "./codec";

/** Offsets differ between a file and its buffer, but lines and columns do not. */
type Position = [line: number, column: number];

export interface Edit {
  from: Position;
  to: Position;
  added: string;
}

/** A notes file in memory. Changes are spliced into its bytes, which are never re-encoded. */
export interface Note {
  /** Relative to the notes folder. */
  file: string;
  format: Format;
  exists: boolean;
  bytes: Buffer;
  text: string;
  codec: Codec;
  /** While Emacs has the file open: the splices so far, to make in its buffer. */
  edits?: Edit[];
  /** How safe a change to this text is. Left out, it is simply on disk. */
  standing?: Standing;
}

export function toNote(file: string, bytes: Buffer | undefined): Note {
  const format = formatOf(file) ?? "md";
  if (!bytes) return { file, format, exists: false, bytes: Buffer.alloc(0), text: "", codec: UTF8 };
  const codec = codecOf(file, bytes);
  const text = codec.decode(bytes.subarray(codec.mark));
  const note = { file, format, exists: true, bytes, text, codec };
  if (text.includes("\n") || !text.includes("\r")) return note;
  // Classic Mac OS line ends are read as LF, which has the same length.
  const encode = (added: string): Buffer => codec.encode(added.replaceAll("\n", "\r"));
  return { ...note, text: text.replaceAll("\r", "\n"), codec: { ...codec, encode } };
}

function positionOf(text: string, at: number): Position {
  return [lineNumber(text, at), [...text.slice(lineStart(text, at), at)].length];
}

/** The note with the text between two offsets replaced. */
export function splice(note: Note, start: number, end: number, added: string): Note {
  const { bytes, text, codec } = note;
  const from = codec.mark + codec.byteLength(text.slice(0, start));
  const to = from + codec.byteLength(text.slice(start, end));
  return {
    ...note,
    exists: true,
    bytes: Buffer.concat([bytes.subarray(0, from), codec.encode(added), bytes.subarray(to)]),
    text: text.slice(0, start) + added + text.slice(end),
    edits: note.edits?.concat({ from: positionOf(text, start), to: positionOf(text, end), added }),
  };
}

/** Tells whether a text has changed. It guards against accidents, not against forgery. */
export function digest(content: string): string {
  return createHash("sha1").update(content).digest("base64");
}
