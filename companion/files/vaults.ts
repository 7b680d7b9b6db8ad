import { existsSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import type { SettingsReader, Top } from "../../lib/core/folder/folder";
import { MAX_SETTINGS_BYTES } from "../../lib/core/folder/plugins-for";
import type { Notes } from "../config";
import { errorCode } from "./file-error";
import { destinationPath, notesRoot, pathInside, resolveNote } from "./resolve-note";

/** Nothing if there is no such file. One that cannot be read is empty, which is to say damaged. */
async function readSettingsFile(path: string): Promise<Uint8Array | undefined> {
  const stats = await stat(path).catch((error: unknown) => errorCode(error));
  if (stats === "ENOENT" || stats === "ENOTDIR") return undefined;
  const isReadable =
    typeof stats !== "string" && stats.isFile() && stats.size <= MAX_SETTINGS_BYTES;
  return isReadable ? readFile(path).catch(() => new Uint8Array()) : new Uint8Array();
}

function readerIn(folder: string): SettingsReader {
  return (name) => readSettingsFile(join(folder, name));
}

function foldersAbove(path: string): string[] {
  const folder = dirname(path);
  return folder === path ? [] : [folder, ...foldersAbove(folder)];
}

/** The folders that hold a note, by its own path or by a link to it. */
export async function vaultsAbove(notes: Notes, file: string): Promise<SettingsReader[]> {
  const path = resolve(notes.folder, destinationPath(notes, file));
  // What is wrong with a path is for the write to say.
  const real = await resolveNote(notes, file).catch(() => path);
  const folders = [...new Set([path, real].flatMap(foldersAbove))];
  return folders.map(readerIn);
}

export async function topsOf(notes: Notes): Promise<Top[]> {
  const root = await notesRoot(notes);
  return [root, ...foldersAbove(root)].map((top) => ({
    name: basename(top),
    inside: `${pathInside(top, root)}/`.replace(/^\//, ""),
    holds: async (name) => existsSync(join(top, name)),
    read: readerIn(top),
  }));
}
