import type { ChildProcess } from "node:child_process";
import { basename } from "node:path";
import { Refusal } from "../../lib/core/refusal";
import { hasDisplay } from "../browser/display";
import type { Config } from "../config";
import { askEmacs } from "../emacs/ask-emacs";
import { BUSY } from "../../lib/core/folder/changes/locate-entry";
import { findClient, findServers } from "../emacs/find-server";
import { fillCommand } from "./command";
import { start } from "./start";
import { systemCommand } from "./system-default";

const NO_EDITOR =
  'No editor is set. Name yours with a command such as: baleen set editor "code --goto ' +
  '{file}:{line}". If you use Emacs, start its server with M-x server-start.';

function hasEditor(config: Config): boolean {
  return Boolean(config.editor ?? findServers(config).length);
}

async function showInEmacs(config: Config, path: string, line: number): Promise<void> {
  const reply = await askEmacs<true | null>(config, { op: "visit", path, line });
  if (typeof reply === "string") throw new Refusal(reply === "busy" ? BUSY : NO_EDITOR);
  if (reply.result || !hasDisplay()) return;
  // A daemon with no frame: a new one shows the buffer that was chosen last.
  const [server = ""] = findServers(config);
  const show = "(switch-to-buffer (window-buffer (frame-selected-window terminal-frame)))";
  await start([findClient(config) ?? "", server, "--create-frame", "--no-wait", "--eval", show]);
}

/** Shows a line of a file in the user's editor, whose process it gives, or else in Emacs. */
export async function showFile(
  config: Config,
  path: string,
  line: number,
): Promise<ChildProcess | undefined> {
  const [program = "emacsclient", ...args] = config.editor ?? [];
  // Run as a plain command, emacsclient would let the file set local variables.
  if (args.length || basename(program, ".exe") !== "emacsclient") {
    return start(fillCommand([program, ...args], path, line));
  }
  await showInEmacs(config, path, line);
  return undefined;
}

export function canShowNotes(config: Config): boolean {
  return hasEditor(config) || hasDisplay();
}

/** Shows a note in the user's editor or Emacs, or else in the system's program for such files. */
export async function showNote(config: Config, path: string, line: number): Promise<void> {
  if (hasEditor(config) || !hasDisplay()) await showFile(config, path, line);
  else await start(systemCommand(path));
}
