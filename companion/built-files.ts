import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { version } from "../package.json";
import type { Family } from "./browser/find-browser";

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

export function lispFile(): string {
  return join(packageRoot(), ".output", "companion", "baleen.el");
}

export function hostProgram(): string {
  return join(packageRoot(), ".output", "companion", "host.js");
}
