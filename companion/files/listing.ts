import { type Dirent, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { sep } from "node:path";
import type { Child, SeenFile, SeenFolder } from "../../lib/core/folder/folder";
import { explainFileError, isHeld, whileHeld } from "./file-error";
import { versionOf } from "./writing/version";

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

async function bytesOf(path: string, file: string, patience?: number): Promise<Buffer | undefined> {
  try {
    return await whileHeld(() => readFileSync(path), patience);
  } catch (error) {
    if (isHeld(error)) throw explainFileError(file, error);
    return undefined;
  }
}

function look(folder: string, entry: Dirent, file: string): SeenFile | SeenFolder | undefined {
  // `join` tidies a path, which is slow and not needed here.
  const own = folder + sep + entry.name;
  const path = entry.isSymbolicLink() ? attempt(() => realpathSync(own)) : own;
  const stats = path && attempt(() => statSync(path, { bigint: true }));
  if (!stats) return undefined;
  if (stats.isDirectory()) return seeFolder(path);
  if (!stats.isFile()) return undefined;
  const bytes = (patience?: number): Promise<Buffer | undefined> => bytesOf(path, file, patience);
  return { version: versionOf(stats), size: Number(stats.size), bytes };
}

/** A folder by its real path. */
export function seeFolder(path: string): SeenFolder {
  const toChild = (entry: Dirent): Child => ({
    name: entry.name,
    isFile: entry.isFile(),
    look: async (file) => look(path, entry, file),
  });
  const entries = (): Dirent[] => readdirSync(path, { withFileTypes: true });
  return { key: path, children: async () => attempt(entries)?.map(toChild) };
}
