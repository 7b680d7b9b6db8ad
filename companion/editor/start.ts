import { type ChildProcess, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import { join } from "node:path";
import { FIREFOX_ID } from "../../lib/core/protocol/identity";
import { messageOf, Refusal } from "../../lib/core/refusal";
import { dataFolder } from "../config";
import { batchFile, batchWord } from "../script-words";

interface Start {
  program: string;
  args: string[];
  variables?: Record<string, string>;
  windowsVerbatimArguments?: boolean;
}

/** Explorer has started a script long before this. */
const KEPT_MS = 10 * 60 * 1000;

/**
 * Only the command prompt runs a batch file such as `code.cmd`. It gets each word in a variable,
 * which it fills in once and between quotes, so that no `&` or `%` in a note's name acts.
 */
function throughPrompt(words: string[]): Start {
  const named = words.map(
    (word, index) => [`BALEEN_WORD_${index}`, word.replaceAll('"', '""')] as const,
  );
  const line = named.map(([name, word]) => (word ? `"%${name}%"` : '""')).join(" ");
  return {
    program: "cmd.exe",
    args: ["/d", "/v:off", "/s", "/c", `"${line}"`],
    variables: Object.fromEntries(named),
    windowsVerbatimArguments: true,
  };
}

function emptiedFolder(): string {
  const folder = join(dataFolder(), "starts");
  fs.mkdirSync(folder, { recursive: true });
  for (const old of fs.readdirSync(folder).map((name) => join(folder, name))) {
    const written = fs.statSync(old, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (Date.now() - written > KEPT_MS) fs.rmSync(old, { force: true });
  }
  return folder;
}

/**
 * When Firefox closes the port, it ends every process that the companion has started. Explorer runs
 * apart from those, but takes only a file, so it gets a script that starts the program.
 */
function throughExplorer(start: Start): Start {
  const path = join(emptiedFolder(), randomUUID());
  const script = `const { program, args, variables, ...more } = ${JSON.stringify(start)};
const options = { ...more, env: { ...process.env, ...variables }, detached: true, stdio: "ignore" };
require("node:child_process").spawn(program, args, options).unref();
`;
  fs.writeFileSync(`${path}.cjs`, script);
  fs.writeFileSync(`${path}.cmd`, batchFile([`${batchWord(process.execPath)} "%~dpn0.cjs"`]));
  return { program: "explorer.exe", args: [`${path}.cmd`] };
}

function startOf([program = "", ...args]: string[]): Start {
  if (process.platform !== "win32" || program === "explorer.exe") return { program, args };
  const own = /\.(cmd|bat)$/i.test(program) ? throughPrompt([program, ...args]) : { program, args };
  return process.argv.includes(FIREFOX_ID) ? throughExplorer(own) : own;
}

/** Starts a program that outlives the companion. No sign in the words acts as a shell's. */
export async function start(words: string[]): Promise<ChildProcess> {
  const { program, args, variables, ...more } = startOf(words);
  const env = { ...process.env, ...variables, ALTERNATE_EDITOR: undefined };
  const child = spawn(program, args, { ...more, env, detached: true, stdio: "ignore" });
  child.unref();
  await once(child, "spawn").catch((error: unknown) => {
    throw new Refusal(`${words[0]} did not start (${messageOf(error)}). See baleen set --help.`);
  });
  return child;
}
