import type { OperationArgs, OperationResult } from "../../lib/delivery/operations";
import type { Notes } from "../config";
import { heldIn, isEdited, withoutEntry } from "./edit-entry";
import { locateForSure } from "./locate-entry";
import { updateNote } from "./update-note";

type Outcome = OperationResult<"remove">;

/** Removes an entry by its id. One that the user has edited goes only with `force`. */
export async function removeEntry(
  notes: Notes,
  { id, file, receipt, force }: OperationArgs<"remove">,
): Promise<Outcome> {
  const found = await locateForSure(notes, id, file);
  if (!found) return "missing";
  return updateNote<Outcome>(notes, found.note.file, (note) => {
    const held = heldIn(note, id);
    if (!held) return { result: "missing" };
    if (!force && isEdited(held, receipt)) return { result: "edited" };
    return { note: withoutEntry(held, receipt), result: "removed" };
  });
}
