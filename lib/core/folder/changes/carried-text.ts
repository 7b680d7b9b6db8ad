import { relinkAttachments } from "../../notes/attachment-links";
import { asSection, withFieldsOf } from "../../notes/entry/own-note";
import { formatOf } from "../../notes/format";
import { shapeOf } from "../../notes/marker";
import { readOutline } from "../../notes/outline/outline";
import { escapeText } from "../../notes/text/inline";
import type { OperationArgs } from "../../protocol/operations";
import { Refusal } from "../../refusal";
import { assertLegible, entryDigest, type Held, isEdited, movableText } from "./held-entry";

type Request = OperationArgs<"move">;

export interface Carried {
  text: string;
  /** No later refile could write this text again, so it goes on counting as edited. */
  isEdited: boolean;
}

function titleFor({ note }: Held, entry: string): string {
  const isHeading = shapeOf(entry, note.format) === "heading";
  const heading = isHeading ? readOutline(entry, note.format).headings[0] : undefined;
  return heading?.text ?? escapeText(note.file.replace(/^.*\/|\.\w+$/g, ""), note.format);
}

/**
 * The text for an entry's new place: the user's own if they edited it, else a fresh rendering. A
 * note of its own stays one where the place `isVacant`, and otherwise takes its fields along.
 */
export function carriedText(held: Held, request: Request, isVacant: boolean): Carried {
  const { entry, file, from } = request;
  const format = formatOf(file) ?? "md";
  const sameFormat = format === held.note.format;
  // It is there already when an earlier try went unanswered.
  const isFresh = sameFormat && entryDigest(held.note, held.text) === entryDigest(held.note, entry);
  const edited = !isFresh && isEdited(held, from.receipt);
  if (edited) assertLegible(held);
  const asNote = { format: held.note.format, text: held.text };
  // Where plug-ins would run the page's text, an unedited note is written afresh.
  const isKept = edited || !request.wasMadeInert || request.note?.format !== held.note.format;
  const own = held.shape === "file" && isKept ? asNote : edited ? undefined : request.note;
  if (own?.format === format && (isVacant || shapeOf(entry, format) === "file")) {
    return { text: relinkAttachments(own.text, held.note.file, file), isEdited: edited };
  }
  if (!edited) {
    const text = own ? withFieldsOf(own, entry, format) : entry;
    return { text, isEdited: text !== entry && !request.note };
  }
  if (!sameFormat) {
    throw new Refusal(
      `You edited this entry in ${held.note.file}, and your edits would not fit ${file}. ` +
        `Choose a .${held.note.format} file, or move it in your notes app.`,
    );
  }
  const text = own ? asSection(own, titleFor(held, entry)) : movableText(held);
  return { text: relinkAttachments(text, held.note.file, file), isEdited: true };
}
