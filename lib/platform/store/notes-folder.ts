import { NO_APP } from "../../core/notes/vault/app";
import { setting } from "./setting";

export const APP_KEY = "notesApp";

/** The app that the notes folder last belonged to. */
export const knownApp = setting(APP_KEY, NO_APP);

/** The folder that a companion last reported; "" if there is no companion. */
export const knownNotesFolder = setting("notesFolder", "");

export const COMMAND_KEY = "companionCommand";

/** What runs `baleen` on this machine, as a companion last said; "" if none has. */
export const knownCommand = setting(COMMAND_KEY, "");

/** A companion beside a chosen folder. */
export interface Companion {
  notes: string;
  /**
   * How its folder stands to the chosen one. "unproved": the two could not be compared.
   * "declined": the user wants the chosen one.
   */
  relation: "same" | "other" | "unproved" | "declined";
  /** When it first failed to answer. */
  awaySince?: number;
}

/** A notes folder that the user chose in the browser. */
export interface ChosenFolder {
  handle: FileSystemDirectoryHandle;
  /** Tells this choice from an earlier one of the same name. */
  chosenAt: number;
  /** The browser's grant is known to outlast Baleen's last tab. */
  isLasting: boolean;
  companion?: Companion;
}

export const CHOSEN_KEY = "chosenFolder";
/** Where a page leaves a new choice for the worker, as no message can carry a handle. */
export const PICKED_KEY = "pickedFolder";

export const chosenFolder = setting<ChosenFolder | null>(CHOSEN_KEY, null);

/** Whether captures have somewhere to go, even if it cannot be reached now. */
export async function hasNotesFolder(): Promise<boolean> {
  return Boolean((await chosenFolder.get()) ?? (await knownNotesFolder.get()));
}

export const FORMER_KEY = "formerFolder";

/** The notes folder before this one. What was filed until `leftAt` may still be there. */
export const formerFolder = setting<{ name: string; leftAt: number } | null>(FORMER_KEY, null);

export async function leaveFolder(name: string | undefined): Promise<void> {
  if (name) await formerFolder.set({ name, leftAt: Date.now() });
}
