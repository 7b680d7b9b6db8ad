import { readApp } from "../../lib/core/folder/app/read-app";
import { onDisk } from "../files/disk-folder";

/** A sentence that names the vault or graph which holds a notes folder, or "". */
export async function appSentence(folder: string): Promise<string> {
  const { kind, name, inside } = await readApp(onDisk({ version: 1, folder }));
  if (kind === "none") return "";
  const what = kind === "obsidian" ? "Obsidian vault" : "Logseq graph";
  return `The folder is ${inside && "in "}the ${what} "${name}", and Baleen follows its settings.`;
}
