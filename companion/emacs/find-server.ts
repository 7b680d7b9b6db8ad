import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";
import { onPath } from "../browser/find-browser";
import type { Config } from "../config";

/** A browser's PATH is short, and on macOS it has none of these. */
const USUAL_CLIENTS = [
  "/opt/homebrew/bin/emacsclient",
  "/usr/local/bin/emacsclient",
  "/Applications/Emacs.app/Contents/MacOS/bin/emacsclient",
  "/snap/bin/emacsclient",
];

export function findClient({ emacsclient }: Config): string | undefined {
  return [emacsclient, onPath("emacsclient"), ...USUAL_CLIENTS].find((path) =>
    existsSync(path ?? ""),
  );
}

function sockets(name: string): string[] {
  if (isAbsolute(name)) return [name];
  const { XDG_RUNTIME_DIR, TMPDIR } = process.env;
  const user = process.getuid?.() ?? 0;
  const folders = [
    join(XDG_RUNTIME_DIR || `/run/user/${user}`, "emacs"),
    ...[TMPDIR || "/tmp", "/tmp"].map((folder) => join(folder, `emacs${user}`)),
  ];
  return [...new Set(folders)].map((folder) => join(folder, name));
}

/** With `server-use-tcp`, and always on Windows, a file tells where the server listens. */
function serverFiles(name: string): string[] {
  if (isAbsolute(name)) return [name];
  const { APPDATA, XDG_CONFIG_HOME } = process.env;
  const folders = [
    ...[homedir(), APPDATA ?? []].flat().map((folder) => join(folder, ".emacs.d")),
    join(XDG_CONFIG_HOME || join(homedir(), ".config"), "emacs"),
  ];
  return folders.map((folder) => join(folder, "server", name));
}

/**
 * The option of `emacsclient` for each place where a server seems to be. Looking here first spares
 * someone with no Emacs running the start of a program at each capture.
 */
export function findServers({ emacsSocket }: Config): string[] {
  const { EMACS_SOCKET_NAME, EMACS_SERVER_FILE } = process.env;
  const named = EMACS_SOCKET_NAME || emacsSocket;
  const options = (option: string, paths: string[]): string[] =>
    paths.filter((path) => existsSync(path)).map((path) => `--${option}=${path}`);
  return [
    ...options("socket-name", sockets(named || "server")),
    ...(named ? [] : options("server-file", serverFiles(EMACS_SERVER_FILE || "server"))),
  ];
}
