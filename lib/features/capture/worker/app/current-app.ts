import { NO_APP, type NotesApp } from "../../../../core/notes/vault/app";
import { messageOf } from "../../../../core/refusal";
import { ask } from "../../../../platform/hosts/ask";
import { recentConnection } from "../../../../platform/hosts/connection";
import { announceChange } from "../../../../platform/store/changes";
import { knownApp } from "../../../../platform/store/notes-folder";

/** The settings are read each time, as the user may just have changed them. */
export async function currentApp(): Promise<NotesApp> {
  const app = await ask("describeApp", {}).catch((error: unknown) => {
    if (messageOf(error).includes('too old for "describeApp"')) return NO_APP;
    throw error;
  });
  if (JSON.stringify(app) !== JSON.stringify(await knownApp.get())) {
    await knownApp.set(app);
    announceChange();
  }
  return app;
}

/** The app's settings as they are, or else as they were when the folder was last reached. */
export async function likelyApp(): Promise<NotesApp> {
  const isThere = (await recentConnection()).state === "connected";
  return isThere ? currentApp().catch(() => knownApp.get()) : knownApp.get();
}
