import { chmodSync, copyFileSync, mkdirSync, renameSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { hostProgram, lispFile } from "../built-files";
import { configPath } from "../config";
import { batchFile, batchWord, shellWord } from "../script-words";
import { lastingPath, laterPlaces, ON_WINDOWS } from "./find-node";

export interface Launch {
  node: string;
  host: string;
  /** A copy of the host, for when the first goes with the Node that it was installed under. */
  spare: string;
  config: string;
  home: string;
}

const NO_NODE = "Node 20 or later is not found. Install it, and run baleen connect again.";
const IS_NEW_ENOUGH = "process.exit(parseInt(process.versions.node)<20?1:0)";

export function launcherPath(folder: string): string {
  return join(folder, process.platform === "win32" ? "companion.bat" : "companion.sh");
}

export const spareFolder = (folder: string): string => join(folder, "spare");

function shellLauncher({ node, host, spare, config, home }: Launch): string {
  const places = laterPlaces(node, home).map((path) => path.split("*").map(shellWord).join("*"));
  const [first, start] = [shellWord(lastingPath(node)), `"$host" ${shellWord(config)} "$@"`];
  return `#!/bin/sh
host=${shellWord(host)}
[ -f "$host" ] || host=${shellWord(spare)}
[ -x ${first} ] && exec ${first} ${start}
for node in ${[...places, '"$(command -v node)"'].join(" \\\n  ")}
do
  [ -x "$node" ] && "$node" -e '${IS_NEW_ENOUGH}' </dev/null >/dev/null 2>&1 &&
    exec "$node" ${start}
done
echo '${NO_NODE}' >&2
exit 1
`;
}

function batchLauncher({ node, host, spare, config }: Launch): string {
  const set = (name: string, value: string): string => `set ${batchWord(`${name}=${value}`)}`;
  const ifLost = 'if not exist "%BALEEN_NODE%"';
  return batchFile([
    set("BALEEN_HOST", host),
    `if not exist "%BALEEN_HOST%" ${set("BALEEN_HOST", spare)}`,
    set("BALEEN_NODE", node),
    ...ON_WINDOWS.map((path) => `${ifLost} set "BALEEN_NODE=${path}"`),
    `${ifLost} set "BALEEN_NODE=node.exe"`,
    `"%BALEEN_NODE%" "%BALEEN_HOST%" ${batchWord(config)} %*`,
  ]);
}

/** A browser's PATH is short, so this names Node by its path, and looks further if that is gone. */
export function launcherText(platform: NodeJS.Platform, launch: Launch): string {
  return platform === "win32" ? batchLauncher(launch) : shellLauncher(launch);
}

/** Writes the script that a browser starts. */
export function writeLauncher(folder: string): string {
  const path = launcherPath(folder);
  mkdirSync(folder, { recursive: true });
  const launch = {
    node: process.execPath,
    host: hostProgram(),
    spare: join(spareFolder(folder), "host.mjs"),
    config: configPath(folder),
    home: homedir(),
  };
  writeFileSync(path, launcherText(process.platform, launch));
  chmodSync(path, 0o755);
  return path;
}

/** nvm and its like keep a global package inside one version of Node, and delete them together. */
export function keepSpareHost(folder: string): void {
  const spare = spareFolder(folder);
  mkdirSync(spare, { recursive: true });
  copyFileSync(lispFile(), join(spare, "baleen.el"));
  // A browser may start it at any moment.
  copyFileSync(hostProgram(), join(spare, "host.new"));
  renameSync(join(spare, "host.new"), join(spare, "host.mjs"));
}
