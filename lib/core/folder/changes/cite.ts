import { addWork } from "../../bibliography/add-work";
import type { Cited } from "../../protocol/bibliography";
import type { OperationArgs } from "../../protocol/operations";
import type { Change, Folder } from "../folder";
import { type Note, splice } from "../note";

/** Inserts a work's entry into the user's bibliography, unless that has the work. */
export function cite(
  folder: Folder,
  { file, work, writes }: OperationArgs<"cite">,
): Promise<Cited> {
  const change = (note: Note): Change<Cited> => {
    const { key, insertion } = addWork(note.text, file, work);
    if (!insertion || !writes) return { result: { key } };
    const { at, text: added } = insertion;
    const receipt = { added, created: !note.facts.exists };
    return { note: splice(note, at, at, added), result: { key, receipt } };
  };
  return folder.update(file, change, "bibliography");
}

export function uncite(
  folder: Folder,
  { file, added, created }: OperationArgs<"uncite">,
): Promise<boolean> {
  const change = (note: Note): Change<boolean> => {
    const at = note.text.lastIndexOf(added);
    if (at < 0) return { result: false };
    const without = splice(note, at, at + added.length, "");
    return {
      note: created && !without.text ? without.with({ exists: false }) : without,
      result: true,
    };
  };
  return folder.update(file, change, "bibliography");
}
