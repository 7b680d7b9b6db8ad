import { createInterface } from "node:readline/promises";
import { obsidianVaults } from "../connect/vaults";
import { WrongCall } from "./wrong-call";

/** A terminal quotes a dropped folder, or puts a backslash before each of its spaces. */
function droppedPath(answer: string): string {
  const [, , quoted] = /^(["'])(.*)\1$/.exec(answer) ?? [];
  return quoted ?? (process.platform === "win32" ? answer : answer.replace(/\\(.)/g, "$1"));
}

/** Asks which folder holds the notes. It offers the connected one, and Obsidian's vaults. */
export async function askFolder(connected: string | undefined): Promise<string> {
  const offered = [...new Set([connected ?? [], obsidianVaults()].flat())];
  if (!process.stdin.isTTY) {
    if (connected) return connected;
    const vaults = offered.map((path) => `\n  --notes "${path}"`).join("");
    const found = vaults && `\nObsidian has these vaults:${vaults}`;
    throw new WrongCall(`Name the folder that holds your notes, with --notes DIR.${found}`);
  }
  const list = offered.map((path, index) => `  ${index + 1}  ${path}\n`).join("");
  const how = list
    ? "Type a number or a path, or press Enter for 1"
    : "Type its path, or drop it here";
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  const question = terminal.question(`Which folder holds your notes?\n${list}${how}: `);
  const answer = (await question.finally(() => terminal.close())).trim();
  const folder = /^\d*$/.test(answer) ? offered[Number(answer || 1) - 1] : droppedPath(answer);
  if (!folder) throw new WrongCall("No folder was chosen, so nothing was changed.");
  return folder;
}
