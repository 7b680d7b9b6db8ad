import { findMarker } from "../../notes/entry/find-entry";
import { planInsertion } from "../../notes/entry/insertion";
import { idIfUnedited } from "../../notes/entry/seal";
import { formatOf } from "../../notes/format";
import { lineNumber } from "../../notes/lines";
import { shapeOf } from "../../notes/marker";
import type { Filed } from "../../protocol/notes";
import type { OperationArgs } from "../../protocol/operations";
import { Refusal } from "../../refusal";
import type { Change, Folder } from "../folder";
import { bareReceipt, withEntry } from "./edit-entry";
import { locateEntry } from "./locate-entry";
import { type Note, splice } from "../note";
import { destinationIn } from "../safe-name";

type Request = OperationArgs<"insert">;

const MAX_NAMESAKES = 1000;

/** The answer for an entry that an earlier, unanswered try did write. */
function alreadyFiled(note: Note, request: Request): Filed | undefined {
  const { source, format, file, standing } = note;
  const marker = findMarker(source, format, request.id);
  if (marker === undefined) return undefined;
  const { entry, level } = planInsertion(source, format, request.entry, request);
  const receipt = bareReceipt(note, entry);
  return { file, line: lineNumber(source, marker), level, receipt, standing };
}

/** Gives nothing for a note of its own whose name is taken. */
export function addTo(note: Note, request: Request): Change<Filed | undefined> {
  const wantsOwnFile = shapeOf(request.entry, note.format) === "file";
  const replaced = wantsOwnFile && request.overwrites ? idIfUnedited(note.text) : undefined;
  if (wantsOwnFile && note.source.length && !replaced) return { result: undefined };
  const room = replaced ? splice(note, 0, note.text.length, "") : note;
  const [changed, filed] = withEntry(room, request.entry, request);
  return { note: changed, result: { ...filed, ...(replaced && { replaced }) } };
}

/** Tries a change on a file, then on its numbered namesakes, until it gives a result. */
export async function inFirstFitting<T>(
  folder: Folder,
  file: string,
  change: (note: Note) => Change<T | undefined>,
): Promise<T> {
  for (let number = 1; number <= MAX_NAMESAKES; number++) {
    const name = number === 1 ? file : file.replace(/\.\w+$/, ` ${number}$&`);
    const result = await folder.update(name, change);
    if (result) return result;
  }
  throw new Refusal(`${MAX_NAMESAKES} files are named like ${file}. Put {{ id }} in the name.`);
}

/** Inserts an entry unless its id is there already, so that a repeated request changes nothing. */
export async function insertEntry(folder: Folder, request: Request): Promise<Filed> {
  const file = await destinationIn(folder, request.file);
  if (findMarker(request.entry, formatOf(file) ?? "md", request.id) === undefined) {
    throw new Refusal("The entry lacks its id marker, so it could be filed twice.");
  }
  const found = (note: Note): Change<Filed | undefined> => ({
    result: alreadyFiled(note, request),
  });
  const holder = request.mayExist ? await locateEntry(folder, request.id, file) : undefined;
  const earlier = holder && (await folder.update(holder.file, found));
  if (earlier) return earlier;
  return inFirstFitting(folder, file, (note) => {
    const change = found(note);
    return change.result ? change : addTo(note, request);
  });
}
