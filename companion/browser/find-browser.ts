import { accessSync, constants, statSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";

export const FAMILIES = ["chromium", "firefox"] as const;
export type Family = (typeof FAMILIES)[number];

export interface FoundBrowser {
  family: Family;
  path: string;
}

export const SETTINGS: Record<Family, string> = {
  chromium: "BALEEN_CHROMIUM",
  firefox: "BALEEN_FIREFOX",
};

const COMMANDS: Record<Family, string[]> = {
  chromium: [
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
    "brave-browser",
    "microsoft-edge",
  ],
  firefox: ["firefox", "firefox-esr"],
};

const MAC_APPS: Record<Family, string[]> = {
  chromium: ["Chromium", "Google Chrome", "Brave Browser", "Microsoft Edge"].map(
    (name) => `${name}.app/Contents/MacOS/${name}`,
  ),
  firefox: ["Firefox.app/Contents/MacOS/firefox"],
};

const WINDOWS_PROGRAMS: Record<Family, string[]> = {
  chromium: [
    "Chromium/Application/chrome.exe",
    "Google/Chrome/Application/chrome.exe",
    "BraveSoftware/Brave-Browser/Application/brave.exe",
    "Microsoft/Edge/Application/msedge.exe",
  ],
  firefox: ["Mozilla Firefox/firefox.exe"],
};

const LINUX_PLACES: Record<Family, string[]> = {
  chromium: ["/usr/bin/chromium", "/opt/google/chrome/chrome", "/opt/microsoft/msedge/msedge"],
  firefox: ["/usr/bin/firefox", "/usr/bin/firefox-esr", "/opt/firefox/firefox"],
};

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function within(folders: (string | undefined)[], names: string[]): string[] {
  return names.flatMap((name) => folders.flatMap((folder) => (folder ? [join(folder, name)] : [])));
}

export function onPath(command: string): string | undefined {
  // On Windows a file with no ending, such as `code` beside `code.cmd`, is a script for another system.
  const isWhole = process.platform !== "win32" || /\.(exe|com|cmd|bat)$/i.test(command);
  const names = isWhole
    ? [command]
    : ["exe", "com", "cmd", "bat"].map((end) => `${command}.${end}`);
  return within((process.env.PATH ?? "").split(delimiter), names).find(isProgram);
}

function usualPlaces(family: Family): string[] {
  const { env, platform } = process;
  if (platform === "darwin") {
    return within(["/Applications", join(homedir(), "Applications")], MAC_APPS[family]);
  }
  if (platform !== "win32") return LINUX_PLACES[family];
  const folders = [env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA];
  return within(folders, WINDOWS_PROGRAMS[family]);
}

/** An installed browser of this family: the setting, else PATH, else the usual places. */
export function findBrowser(family: Family): FoundBrowser | undefined {
  const setting = process.env[SETTINGS[family]];
  if (setting) {
    const path = isProgram(setting) ? setting : onPath(setting);
    if (path) return { family, path };
    throw new Error(
      `${SETTINGS[family]} is "${setting}", which is not a program. Fix or unset it.`,
    );
  }
  const path = COMMANDS[family].map(onPath).find(Boolean) ?? usualPlaces(family).find(isProgram);
  return path ? { family, path } : undefined;
}
