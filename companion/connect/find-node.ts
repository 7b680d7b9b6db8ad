/** Where Node may be once it has been upgraded. A `*` stands for any version. */
import { posix } from "node:path";

const SYSTEM = [
  "/opt/homebrew/bin/node",
  "/usr/local/bin/node",
  "/home/linuxbrew/.linuxbrew/bin/node",
  "/opt/local/bin/node",
  "/usr/bin/node",
  "/snap/bin/node",
  "/run/current-system/sw/bin/node",
];

/** Of nvm, Volta, fnm, asdf, mise, nodenv, n and Nix. */
const IN_HOME = [
  ".nvm/versions/node/*/bin/node",
  ".config/nvm/versions/node/*/bin/node",
  ".volta/tools/image/node/*/bin/node",
  ".local/share/fnm/node-versions/*/installation/bin/node",
  "Library/Application Support/fnm/node-versions/*/installation/bin/node",
  ".fnm/node-versions/*/installation/bin/node",
  ".asdf/installs/nodejs/*/bin/node",
  ".local/share/mise/installs/node/*/bin/node",
  ".nodenv/versions/*/bin/node",
  "n/bin/node",
  ".nix-profile/bin/node",
];

/** The command prompt fills in the variables. */
export const ON_WINDOWS = [
  String.raw`%NVM_SYMLINK%\node.exe`,
  String.raw`%ProgramFiles%\nodejs\node.exe`,
  String.raw`%ProgramFiles%\Volta\node.exe`,
  String.raw`%APPDATA%\fnm\aliases\default\node.exe`,
  String.raw`%USERPROFILE%\scoop\apps\nodejs-lts\current\node.exe`,
  String.raw`%USERPROFILE%\scoop\apps\nodejs\current\node.exe`,
];

/** Homebrew keeps a link to the present version, and the old one may stay without its libraries. */
export function lastingPath(node: string): string {
  return node.replace(/\/Cellar\/([^/]+)\/[^/]+\//, "/opt/$1/");
}

/** First the versions beside this one, whichever tool keeps them. */
export function laterPlaces(node: string, home: string): string[] {
  const beside = node.replace(/v?\d+\.\d+\.\d+(_\d+)?/g, "*");
  return [
    ...(beside === node ? [] : [beside]),
    ...SYSTEM,
    ...IN_HOME.map((path) => posix.join(home, path)),
  ];
}
