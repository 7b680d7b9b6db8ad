import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { fieldsOf, readLeniently, textOf } from "../../lib/core/notes/vault/settings-file";

/** The folders in which Obsidian may keep its own settings. */
function settingsFolders(): string[] {
  const [{ env, platform }, home] = [process, homedir()];
  if (platform === "darwin") return [join(home, "Library/Application Support")];
  if (platform === "win32") return [env.APPDATA ?? join(home, "AppData/Roaming")];
  return [
    env.XDG_CONFIG_HOME || join(home, ".config"),
    join(home, ".var/app/md.obsidian.Obsidian/config"),
    join(home, "snap/obsidian/current/.config"),
  ];
}

function listedIn(file: string): Record<string, unknown>[] {
  try {
    const { vaults } = fieldsOf(readLeniently(readFileSync(file)).value);
    return Object.values(fieldsOf(vaults)).map(fieldsOf);
  } catch {
    return [];
  }
}

/** The vaults that Obsidian knows and that are still there, the last opened first. */
export function obsidianVaults(): string[] {
  const paths = settingsFolders()
    .flatMap((folder) => listedIn(join(folder, "obsidian", "obsidian.json")))
    .sort((a, b) => (Number(b.ts) || 0) - (Number(a.ts) || 0))
    .map(({ path }) => textOf(path));
  return [...new Set(paths)].filter((path) => path && existsSync(path));
}
