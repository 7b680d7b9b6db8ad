import type { OperationArgs, OperationResult } from "../../../core/protocol/operations";
import { Refusal } from "../../../core/refusal";
import { askHost } from "../../../platform/hosts/host";
import { CHOSEN_KEY, type ChosenFolder } from "../../../platform/store/notes-folder";
import { readSetting } from "../../../platform/store/setting";
import { sendToCapture } from "../../capture/index";
import type { NoteSource } from "../shelf/notes";

let chosen: ChosenFolder | null = null;

export async function askNotes<Name extends keyof NoteSource | "readAttachment">(
  op: Name,
  args: OperationArgs<Name>,
): Promise<OperationResult<Name>> {
  // A keystroke waits for the index, which is that of the folder that was last looked at.
  if (op !== "readIndex") chosen = (await readSetting<ChosenFolder | null>(CHOSEN_KEY)) ?? null;
  try {
    return await askHost(chosen, op, args);
  } catch (error) {
    // The worker knows what is wrong with the folder, and may find it another host.
    const problem = chosen && (await sendToCapture("connection", {})).problem;
    throw problem ? new Refusal(problem) : error;
  }
}

/** The page reads by itself, or by a companion of its own, so reading never holds up a delivery. */
export const fromNotes: NoteSource = {
  searchIndex: (args) => askNotes("searchIndex", args),
  readIndex: (args) => askNotes("readIndex", args),
  readNote: (args) => askNotes("readNote", args),
};
