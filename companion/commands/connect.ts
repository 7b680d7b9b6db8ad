import { rmSync } from "node:fs";
import { messageOf, Refusal } from "../../lib/core/refusal";
import { onPath } from "../browser/find-browser";
import { changeConfig, configPath, dataFolder } from "../config";
import { launcherPath, writeLauncher } from "../connect/launcher";
import { loadingAdvice } from "../connect/loading-advice";
import { register, unregister, userRegistrations } from "../connect/register";
import { appSentence } from "./folder-app";
import { notesFolder } from "./notes-folder";

/** Registers with every known browser, so that one installed later works too. */
export async function connect(options: { notes: string }): Promise<void> {
  const notes = notesFolder(options.notes);
  // A browser that is started from the desktop lacks what the user's shell sets.
  changeConfig(configPath(), ({ emacsSocket, emacsclient }) => ({
    notes,
    emacsSocket: process.env.EMACS_SOCKET_NAME || emacsSocket,
    emacsclient: emacsclient ?? onPath("emacsclient"),
  }));
  const launcher = writeLauncher(dataFolder());
  const done = userRegistrations().filter((place) => {
    try {
      register(place, launcher);
      return true;
    } catch (error) {
      console.error(`Not registered with ${place.name}: ${messageOf(error)}`);
      return false;
    }
  });
  if (!done.length) throw new Refusal("The companion could not be registered with any browser.");
  const app = await appSentence(notes);
  console.log(`Connected ${notes} for ${done.map(({ name }) => name).join(", ")}.
${app && `${app}\n`}Waiting captures are filed within a minute.

${loadingAdvice()}`);
}

export function disconnect(): void {
  const names = userRegistrations()
    .filter(unregister)
    .map(({ name }) => name);
  rmSync(launcherPath(dataFolder()), { force: true });
  rmSync(configPath(), { force: true });
  console.log(
    names.length
      ? `Disconnected from ${names.join(", ")}. Your notes and captures are untouched.`
      : "No browser was connected.",
  );
}
