import { withSpacing } from "../../notes/entry/find-entry";
import { planInsertion } from "../../notes/entry/insertion";
import type { Placement } from "../../notes/entry/placement";
import { neighboursAt, openingOf } from "../../notes/entry/proof";
import { lineAt, lineNumber } from "../../notes/lines";
import { textAfter, textBefore } from "../../notes/source";
import type { Filed, Receipt } from "../../protocol/notes";
import { type Held, vouchFor } from "./held-entry";
import { type Note, splice } from "../note";

/** How much of the user's text on each side of an insertion its receipt vouches for. */
const CONTEXT = 200;

/** A receipt that vouches for the entry alone, and not for the text around it. */
export function bareReceipt(note: Note, entry: string, neighbours = ""): Receipt {
  const opening = openingOf(entry, note.format);
  const around = { around: "", created: false, lead: 0, trail: 0 };
  return { ...vouchFor(note, entry), opening, neighbours, ...around };
}

export function withEntry(note: Note, draft: string, placement: Placement): [Note, Filed] {
  const { source, file, format, standing } = note;
  const { at, lead, entry, trail, level } = planInsertion(source, format, draft, placement);
  const sides = [textBefore(source, at, CONTEXT) + lead, trail + textAfter(source, at, CONTEXT)];
  const receipt: Receipt = {
    ...bareReceipt(note, entry, neighboursAt(source, at, entry)),
    around: note.digest(JSON.stringify(sides)),
    created: !note.facts.exists,
    lead: lead.length,
    trail: trail.length,
  };
  const line = lineNumber(source, at) + lineNumber(lead, lead.length) - 1;
  const changed = splice(note, at, at, lead + entry + trail, source);
  const isReshaped = /^\s*- /.test(entry) && lineAt(entry, 0) !== lineAt(draft, 0);
  return [changed, { file, line, level, receipt, standing, ...(isReshaped && { isReshaped }) }];
}

/** If the text around it is as it was, the headings and spacing that came with the entry go too. */
export function withoutEntry({ note, span, shape }: Held, receipt: Receipt | undefined): Note {
  const { text, format, facts } = note;
  const { lead = 0, trail = 0, around, created } = receipt ?? {};
  const sides = [
    textBefore(text, span.start, lead + CONTEXT),
    textAfter(text, span.end, trail + CONTEXT),
  ];
  const isAsLeft = note.digest(JSON.stringify(sides)) === around;
  const { start, end } = isAsLeft
    ? { start: span.start - lead, end: span.end + trail }
    : withSpacing(text, format, span);
  const rest = splice(note, start, end, "");
  const isSpent = (shape === "file" || (isAsLeft && created)) && end - start === text.length;
  // A file that Emacs has open stays, as its buffer would bring it back.
  return isSpent && !facts.edits ? rest.with({ exists: false }) : rest;
}
