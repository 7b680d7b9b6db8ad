import type { Filed, Receipt } from "../../lib/delivery/protocol";
import { findEntry, type Span, withSpacing } from "../../lib/notes/entry/find-entry";
import { type Placement, planInsertion } from "../../lib/notes/entry/insertion";
import { atLevel } from "../../lib/notes/entry/level";
import { lineNumber } from "../../lib/notes/lines";
import { digest, type Note, splice } from "./note";

/** An entry as it stands in a note. */
export interface Held {
  note: Note;
  span: Span;
  /** With LF line ends. */
  text: string;
}

/** How much of the user's text on each side of an insertion its receipt vouches for. */
const CONTEXT = 200;

const textBefore = ({ text }: Note, at: number, more: number): string =>
  text.slice(Math.max(0, at - more - CONTEXT), at);

const textAfter = ({ text }: Note, at: number, more: number): string =>
  text.slice(at, at + more + CONTEXT);

function withLf(entry: string): string {
  return entry.replaceAll("\r\n", "\n").replace(/(?<!\n)$/, "\n");
}

/** Stays the same when an entry only moves to another level or other line ends. */
export function entryDigest({ format }: Note, entry: string): string {
  return digest(atLevel(withLf(entry), format, 1));
}

/** A receipt that vouches for the entry alone, and not for the text around it. */
export function bareReceipt(note: Note, entry: string): Receipt {
  return { entry: entryDigest(note, entry), around: "", created: false, lead: 0, trail: 0 };
}

export function heldIn(note: Note, id: string): Held | undefined {
  const span = findEntry(note.text, note.format, id);
  return span && { note, span, text: withLf(note.text.slice(span.start, span.end)) };
}

export function isEdited({ note, text }: Held, receipt: Receipt | undefined): boolean {
  return entryDigest(note, text) !== receipt?.entry;
}

export function withEntry(note: Note, draft: string, placement: Placement): [Note, Filed] {
  const { at, lead, entry, trail, level } = planInsertion(note.text, note.format, draft, placement);
  const receipt: Receipt = {
    entry: entryDigest(note, entry),
    around: digest(
      JSON.stringify([textBefore(note, at, 0) + lead, trail + textAfter(note, at, 0)]),
    ),
    created: !note.exists,
    lead: lead.length,
    trail: trail.length,
  };
  const line = lineNumber(note.text, at) + lineNumber(lead, lead.length) - 1;
  const { file, standing } = note;
  return [splice(note, at, at, lead + entry + trail), { file, line, level, receipt, standing }];
}

/** If the text around it is as it was, the headings and spacing that came with the entry go too. */
export function withoutEntry({ note, span }: Held, receipt: Receipt | undefined): Note {
  const { lead = 0, trail = 0, around, created } = receipt ?? {};
  const sides = [textBefore(note, span.start, lead), textAfter(note, span.end, trail)];
  if (digest(JSON.stringify(sides)) === around) {
    const rest = splice(note, span.start - lead, span.end + trail, "");
    // A file that Emacs has open stays, as its buffer would bring it back.
    return created && !rest.bytes.length && !rest.edits ? { ...rest, exists: false } : rest;
  }
  const { start, end } = withSpacing(note.text, note.format, span);
  return splice(note, start, end, "");
}
