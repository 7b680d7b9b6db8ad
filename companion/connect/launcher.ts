import { chmodSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { hostProgram } from "../built-files";
import { configPath } from "../config";

export function launcherPath(folder: string): string {
  return join(folder, process.platform === "win32" ? "companion.bat" : "companion.sh");
}

export function launcherScript(platform: NodeJS.Platform, command: string[]): string {
  if (platform === "win32") {
    const words = command.map((word) => `"${word.replaceAll("%", "%%")}"`);
    return `@echo off\r\nchcp 65001 >nul 2>&1 <nul\r\n${words.join(" ")} %*\r\n`;
  }
  const words = command.map((word) => `'${word.replaceAll("'", "'\\''")}'`);
  return `#!/bin/sh\nexec ${words.join(" ")} "$@"\n`;
}

/** The script that a browser starts. It names Node by its path, as a browser's PATH is short. */
export function writeLauncher(folder: string): string {
  const path = launcherPath(folder);
  mkdirSync(folder, { recursive: true });
  const command = [process.execPath, hostProgram(), configPath(folder)];
  writeFileSync(path, launcherScript(process.platform, command));
  chmodSync(path, 0o755);
  return path;
}
