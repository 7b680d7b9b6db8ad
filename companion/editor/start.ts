import { type ChildProcess, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import { join } from "node:path";
import { FIREFOX_ID } from "../../lib/core/protocol/identity";
import { messageOf, Refusal } from "../../lib/core/refusal";
import { dataFolder } from "../config";
import { batchFile, batchWord } from "../script-words";

const BATCH = /\.(cmd|bat)$/i;
/** Windows reads a batch file line by line, so it must stay for as long as it may run. */
const KEPT_MS = 24 * 60 * 60 * 1000;

function writeBatch(words: string[]): { folder: string; name: string } {
  const [folder, name] = [join(dataFolder(), "starts"), `${randomUUID()}.cmd`];
  fs.mkdirSync(folder, { recursive: true });
  for (const old of fs.readdirSync(folder).map((each) => join(folder, each))) {
    const written = fs.statSync(old, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (Date.now() - written > KEPT_MS) fs.rmSync(old, { force: true });
  }
  const command = words.map(batchWord).join(" ");
  const line = BATCH.test(words[0] ?? "") ? command : `start "" ${command}`;
  fs.writeFileSync(join(folder, name), batchFile([line]));
  return { folder, name };
}

/**
 * Node starts no batch file, such as `code.cmd`, by itself. And Firefox ends every process that the
 * companion has started when it closes the port, so there Explorer is asked to start it.
 */
function onWindows(words: string[]): { words: string[]; cwd?: string } {
  const isFirefox = process.argv.includes(FIREFOX_ID);
  if (words[0] === "explorer.exe" || (!isFirefox && !BATCH.test(words[0] ?? ""))) return { words };
  const { folder, name } = writeBatch(words);
  if (isFirefox) return { words: ["explorer.exe", join(folder, name)] };
  return { words: ["cmd.exe", "/d", "/c", `.\\${name}`], cwd: folder };
}

/** Starts a program that outlives the companion. No sign in the words acts as a shell's. */
export async function start(command: string[]): Promise<ChildProcess> {
  const { words, cwd } =
    process.platform === "win32" ? onWindows(command) : { words: command, cwd: undefined };
  const [program = "", ...args] = words;
  const env = { ...process.env, ALTERNATE_EDITOR: undefined };
  const child = spawn(program, args, { env, cwd, detached: true, stdio: "ignore" });
  child.unref();
  await once(child, "spawn").catch((error: unknown) => {
    throw new Refusal(`${command[0]} did not start (${messageOf(error)}). See baleen set --help.`);
  });
  return child;
}
