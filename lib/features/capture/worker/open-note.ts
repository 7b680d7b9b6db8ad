import browser from "webextension-polyfill";
import { appAddress } from "../../../core/notes/vault/app-address";
import type { OperationArgs } from "../../../core/protocol/operations";
import { ask } from "../../../platform/hosts/ask";
import { activeTab } from "../../../platform/worker/active-tab";
import { likelyApp } from "./app/current-app";

/** The user may have moved the entry since. One that cannot be proved is sought where it was. */
async function fileWith({ id, file }: OperationArgs<"openEntry">): Promise<string> {
  const found = id && (await ask("cutting", { id, file }).catch(() => undefined));
  return found ? found.file : file;
}

/** Shows a note in its own app, else in the user's editor or the system's. */
export async function openNote(place: OperationArgs<"openEntry">): Promise<null> {
  const app = await likelyApp();
  const url = appAddress(app, place.file) && appAddress(app, await fileWith(place));
  if (!url) return ask("openEntry", place);
  // The browser passes the address to the app, and the tab keeps its page.
  await browser.tabs.update((await activeTab())?.id, { url });
  return null;
}
