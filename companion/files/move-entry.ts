import type { OperationArgs } from "../../lib/delivery/operations";
import type { Filed } from "../../lib/delivery/protocol";
import { relinkAttachments } from "../../lib/notes/attachment";
import { atLevel } from "../../lib/notes/entry/level";
import { shapeOf } from "../../lib/notes/entry/marker";
import { formatOf } from "../../lib/notes/format";
import { Refusal } from "../../lib/notes/refusal";
import type { Notes } from "../config";
import { entryDigest, type Held, heldIn, isEdited, withEntry, withoutEntry } from "./edit-entry";
import { insertEntry } from "./insert-entry";
import { locateForSure } from "./locate-entry";
import { readNote } from "./read-note";
import { resolveNote } from "./resolve-note";
import { updateNote } from "./update-note";

type Request = OperationArgs<"move">;

/** The text for the new place: the user's own if they edited the entry, else a fresh rendering. */
function textToFile(held: Held, { entry, file, from }: Request): string {
  if (!isEdited(held, from.receipt)) return entry;
  const { format } = held.note;
  if (format === formatOf(file) && shapeOf(held.text, format) !== "file") {
    return relinkAttachments(held.text, file);
  }
  const choice = format === formatOf(file) ? "" : `Choose a .${format} file, or `;
  throw new Refusal(
    `You edited this entry in ${held.note.file}, and your edits would not fit ${file}. ` +
      `${choice}${choice ? "move" : "Move"} it in your editor.`,
  );
}

/** An entry that carries edits still counts as edited in its new place. */
function keepEdited(filed: Filed, text: string, { entry }: Request): Filed {
  return text === entry || !filed.receipt
    ? filed
    : { ...filed, receipt: { ...filed.receipt, entry: "" } };
}

function moveWithinFile(notes: Notes, request: Request): Promise<Filed> {
  return updateNote(notes, request.file, (note) => {
    const held = heldIn(note, request.id);
    const text = held ? textToFile(held, request) : request.entry;
    const rest = held ? withoutEntry(held, request.from.receipt) : note;
    const [changed, filed] = withEntry(rest, text, request);
    return { note: changed, result: keepEdited(filed, text, request) };
  });
}

/** Refiles an entry. The new place is written before the old is cleared, and a repeat is safe. */
export async function moveEntry(notes: Notes, request: Request): Promise<Filed> {
  const { id, from } = request;
  const source = await locateForSure(notes, id, from.file);
  if (!source) return insertEntry(notes, request);
  const { file } = source.note;
  if ((await resolveNote(notes, file)) === (await resolveNote(notes, request.file))) {
    return moveWithinFile(notes, request);
  }
  const text = textToFile(source, request);
  const filed = await insertEntry(notes, { ...request, entry: text });
  // Baleen could write its own text again if the buffer were lost, but not the user's.
  if (filed.standing === "unsaved" && text !== request.entry) {
    throw new Refusal(`Save ${filed.file} in Emacs. Then the entry will leave ${file}.`);
  }
  const copy = heldIn(await readNote(notes, filed.file), id);
  await updateNote(notes, file, (note) => {
    const held = heldIn(note, id);
    if (!held) return { result: undefined };
    const wanted = entryDigest(
      note,
      atLevel(relinkAttachments(held.text, filed.file), note.format, filed.level),
    );
    if (isEdited(held, from.receipt) && (!copy || entryDigest(note, copy.text) !== wanted)) {
      throw new Refusal(
        `The entry is in both ${file} and ${filed.file}, with different text. Delete one of them.`,
      );
    }
    return { note: withoutEntry(held, from.receipt), result: undefined };
  });
  return keepEdited(filed, text, request);
}
