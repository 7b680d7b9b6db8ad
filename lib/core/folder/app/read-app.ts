import { NO_APP, type NotesApp } from "../../notes/vault/app";
import type { Folder, Top } from "../folder";
import { LOGSEQ_SETTINGS, readLogseq } from "./logseq";
import { readObsidian } from "./obsidian";

async function appAt(top: Top): Promise<NotesApp | undefined> {
  const [isVault, graph] = await Promise.all([top.holds(".obsidian"), top.read(LOGSEQ_SETTINGS)]);
  // Both apps can open one folder. Obsidian reads what Logseq needs, but not the other way round.
  if (graph && !(isVault && (await top.read(".obsidian/daily-notes.json")))) {
    return readLogseq(top, graph);
  }
  return isVault ? readObsidian(top) : undefined;
}

/** The settings of the nearest vault or graph that holds the notes folder. They are only read. */
export async function readApp(folder: Folder): Promise<NotesApp> {
  const apps = await Promise.all((await folder.tops()).map(appAt));
  return apps.find(Boolean) ?? NO_APP;
}
