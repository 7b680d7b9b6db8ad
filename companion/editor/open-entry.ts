import { spawn } from "node:child_process";
import { once } from "node:events";
import type { OperationArgs } from "../../lib/delivery/operations";
import { lineNumber } from "../../lib/notes/lines";
import { messageOf, Refusal } from "../../lib/notes/refusal";
import { hasDisplay } from "../browser/display";
import type { Config, Notes } from "../config";
import { askEmacs } from "../emacs/ask-emacs";
import { BUSY } from "../emacs/buffer";
import { findClient, findServers } from "../emacs/find-server";
import { locateEntry } from "../files/locate-entry";
import { resolveNote } from "../files/resolve-note";
import { fillCommand } from "./command";

const NO_EDITOR =
  "No editor is set, and no Emacs server answers. Run M-x server-start in Emacs, or name " +
  'your editor: baleen set editor "code --goto {file}:{line}".';

export function hasEditor(config: Config): boolean {
  return Boolean(config.editor ?? findServers(config).length);
}

/** Starts a program that outlives the companion. No shell sees the words. */
async function start([program = "", ...args]: string[]): Promise<void> {
  const env = { ...process.env, ALTERNATE_EDITOR: undefined };
  const child = spawn(program, args, { env, detached: true, stdio: "ignore" });
  child.unref();
  await once(child, "spawn").catch((error: unknown) => {
    throw new Refusal(`${program} did not start (${messageOf(error)}). See baleen set --help.`);
  });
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

/** Shows an entry's line in the user's editor, or else in Emacs. With an id, it is looked for. */
export async function openEntry(
  notes: Notes,
  { file, line = 1, id }: OperationArgs<"openEntry">,
): Promise<null> {
  const held = id ? await locateEntry(notes, id, file) : undefined;
  if (id && !held) throw new Refusal(`The entry is no longer in ${file} or your other notes.`);
  const path = await resolveNote(notes, held?.note.file ?? file);
  const at = held ? lineNumber(held.note.text, held.span.start) : line;
  await (notes.editor ? start(fillCommand(notes.editor, path, at)) : showInEmacs(notes, path, at));
  return null;
}
