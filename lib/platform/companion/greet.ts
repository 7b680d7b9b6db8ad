import { PROTOCOL_VERSION } from "../../core/protocol/notes";
import { messageOf } from "../../core/refusal";
import { knownCommand, knownNotesFolder, leaveFolder } from "../store/notes-folder";
import { t } from "../strings";
import { askCompanion, CompanionMissing } from "./port";

export interface Greeting {
  /** "never": no companion has answered in this profile. */
  state: "connected" | "away" | "never";
  /** The path of the companion's notes folder, as last known. */
  notes: string;
  problem: string;
  /** The home folder, and whether an entry can be shown in an editor. Known while connected. */
  home?: string;
  hasEditor?: boolean;
  /** The browser knows of no companion, as opposed to one that fails. */
  isMissing?: boolean;
}

/** Whether the companion answers right now. */
export async function greetCompanion(): Promise<Greeting> {
  const known = await knownNotesFolder.get();
  try {
    const { protocol, notes, home, hasEditor, command } = await askCompanion("hello", {});
    if (protocol !== PROTOCOL_VERSION) {
      const problem = t(protocol < PROTOCOL_VERSION ? "errorOldCompanion" : "errorOldExtension");
      return { state: "away", notes, problem };
    }
    if (command && command !== (await knownCommand.get())) await knownCommand.set(command);
    if (notes !== known) {
      await leaveFolder(known);
      await knownNotesFolder.set(notes);
    }
    return { state: "connected", notes, problem: "", home, hasEditor };
  } catch (error) {
    const [problem, isMissing] = [messageOf(error), error instanceof CompanionMissing];
    return { state: known ? "away" : "never", notes: known, problem, isMissing };
  }
}
