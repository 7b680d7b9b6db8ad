import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { version } from "../package.json";
import { type Family, onPath } from "./browser/find-browser";
import { shellWord } from "./script-words";

/** The same whether this code runs from its source or from its bundle. */
function packageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "package.json")) && folder !== dirname(folder)) {
    folder = dirname(folder);
  }
  return folder;
}

export function extensionFolder(family: Family): string {
  return join(packageRoot(), ".output", family === "firefox" ? "firefox-mv3" : "chrome-mv3");
}

/** A zip that `npm run package` makes. The npm package has the one for Firefox. */
export function packageFile(name: string): string {
  return join(packageRoot(), ".output", "packages", `baleen-${version}-${name}.zip`);
}

export function installGuide(): string {
  return join(packageRoot(), "docs", "install.md");
}

/** The spare copy of the host is in no package, and has this file beside it. */
export function lispFile(): string {
  const beside = join(dirname(fileURLToPath(import.meta.url)), "baleen.el");
  return existsSync(beside) ? beside : join(packageRoot(), ".output", "companion", "baleen.el");
}

export function hostProgram(): string {
  return join(packageRoot(), ".output", "companion", "host.js");
}

/** What runs this very copy of the command from any folder. */
export function ownCommand(): string {
  const root = packageRoot();
  const isInstalled = basename(dirname(root)) === "node_modules" && !root.includes("_npx");
  if (isInstalled && onPath("baleen")) return "baleen";
  const program = join(root, ".output", "companion", "baleen.js");
  if (/^[\w./:-]+$/.test(program)) return `node ${program}`;
  return `node ${process.platform === "win32" ? `"${program}"` : shellWord(program)}`;
}
