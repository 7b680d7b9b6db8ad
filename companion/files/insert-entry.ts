import type { OperationArgs } from "../../lib/delivery/operations";
import type { Filed } from "../../lib/delivery/protocol";
import { findMarker } from "../../lib/notes/entry/find-entry";
import { planInsertion } from "../../lib/notes/entry/insertion";
import { shapeOf } from "../../lib/notes/entry/marker";
import { formatOf } from "../../lib/notes/format";
import { lineNumber } from "../../lib/notes/lines";
import { Refusal } from "../../lib/notes/refusal";
import type { Notes } from "../config";
import { bareReceipt, withEntry } from "./edit-entry";
import { locateEntry } from "./locate-entry";
import type { Note } from "./note";
import { destinationPath } from "./resolve-note";
import { type Change, updateNote } from "./update-note";

type Request = OperationArgs<"insert">;

const MAX_NAMESAKES = 1000;

/** The answer for an entry that an earlier, unanswered try did write. */
function alreadyFiled(note: Note, request: Request): Filed | undefined {
  const marker = findMarker(note.text, note.format, request.id);
  if (marker === undefined) return undefined;
  const { entry, level } = planInsertion(note.text, note.format, request.entry, request);
  const receipt = bareReceipt(note, entry);
  const { file, standing } = note;
  return { file, line: lineNumber(note.text, marker), level, receipt, standing };
}

function insertInto(note: Note, request: Request): Change<Filed | undefined> {
  const filed = alreadyFiled(note, request);
  if (filed) return { result: filed };
  const wantsOwnFile = shapeOf(request.entry, note.format) === "file";
  if (wantsOwnFile && note.text) return { result: undefined };
  const [changed, result] = withEntry(note, request.entry, request);
  return { note: changed, result };
}

/** Inserts an entry unless its id is there already, so that a repeated request changes nothing. */
export async function insertEntry(notes: Notes, request: Request): Promise<Filed> {
  const file = destinationPath(notes, request.file);
  if (findMarker(request.entry, formatOf(file) ?? "md", request.id) === undefined) {
    throw new Refusal("The entry lacks its id marker, so it could be filed twice.");
  }
  const held = request.mayExist ? await locateEntry(notes, request.id, file) : undefined;
  const earlier = held && alreadyFiled(held.note, request);
  if (earlier) return earlier;
  for (let number = 1; number <= MAX_NAMESAKES; number++) {
    const name = number === 1 ? file : file.replace(/\.\w+$/, ` ${number}$&`);
    const filed = await updateNote(notes, name, (note) => insertInto(note, request));
    if (filed) return filed;
  }
  throw new Refusal(`${MAX_NAMESAKES} files are named like ${file}. Put {{ id }} in the name.`);
}
