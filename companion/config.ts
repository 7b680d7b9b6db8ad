import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import * as v from "valibot";
import { messageOf, Refusal } from "../lib/core/refusal";
import { FAMILIES } from "./browser/find-browser";

/** What the companion may do. It is set on the command line, never by a message. */
const ConfigSchema = v.looseObject({
  version: v.literal(1),
  notes: v.optional(v.string()),
  /** A throwaway profile's settings are whole, and do not follow the user's. */
  standalone: v.optional(v.boolean()),
  /** Other folders, whose files can be a destination as Emacs's current buffer. */
  allowed: v.optional(v.array(v.string())),
  /** A program and its arguments, with {file} and {line} to fill in. */
  editor: v.optional(v.array(v.string())),
  /** The folder for daily backups. */
  backups: v.optional(v.string()),
  /** What the user types to run `baleen`, for the messages that name a command. */
  command: v.optional(v.string()),
  /** Where browsers that Baleen does not know look for the companion. */
  otherBrowsers: v.optional(v.array(v.object({ family: v.picklist(FAMILIES), place: v.string() }))),
  emacsSocket: v.optional(v.string()),
  emacsclient: v.optional(v.string()),
});
export type Config = v.InferOutput<typeof ConfigSchema>;

/** Where Baleen keeps its settings and the profiles of `baleen open`. */
export function dataFolder(): string {
  const { env, platform } = process;
  if (env.BALEEN_HOME) return env.BALEEN_HOME;
  if (platform === "darwin") return join(homedir(), "Library", "Application Support", "Baleen");
  if (platform === "win32") {
    return join(env.LOCALAPPDATA ?? join(homedir(), "AppData", "Local"), "Baleen");
  }
  return join(env.XDG_DATA_HOME || join(homedir(), ".local", "share"), "baleen");
}

export function configPath(folder: string = dataFolder()): string {
  return join(folder, "companion.json");
}

export function readConfig(path: string): Config {
  try {
    return v.parse(ConfigSchema, JSON.parse(readFileSync(path, "utf8")));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return { version: 1 };
    throw new Refusal(`${path} is damaged (${messageOf(error)}). Run baleen connect again.`);
  }
}

/** A profile's own settings, over those of `baleen connect`. */
export function readSettings(path: string): Config {
  const own = readConfig(path);
  return own.standalone || path === configPath() ? own : { ...readConfig(configPath()), ...own };
}

/** Changes some settings and keeps the others. A damaged file is written anew. */
export function changeConfig(
  path: string,
  change: Partial<Config> | ((config: Config) => Partial<Config>),
): void {
  let config: Config = { version: 1 };
  try {
    config = readConfig(path);
  } catch (error) {
    console.error(`Replacing the settings. ${messageOf(error)}`);
  }
  const changes = typeof change === "function" ? change(config) : change;
  mkdirSync(dirname(path), { recursive: true });
  // A running companion may read at any moment.
  writeFileSync(`${path}.new`, `${JSON.stringify({ ...config, ...changes }, null, 2)}\n`);
  renameSync(`${path}.new`, path);
}

/** The settings, once they name a notes folder. */
export interface Notes extends Config {
  folder: string;
}

export function notesOf(config: Config): Notes {
  if (!config.notes) throw new Refusal("No notes folder is set. Run baleen connect --notes DIR.");
  return { ...config, folder: config.notes };
}

/** A folder that the command line names, with the user's other settings. */
export function notesIn(folder: string): Notes {
  return { ...readConfig(configPath()), folder };
}
