import { rmSync } from "node:fs";
import { dirname } from "node:path";
import { messageOf, Refusal } from "../../lib/core/refusal";
import { FAMILIES, onPath } from "../browser/find-browser";
import { ownCommand } from "../built-files";
import { changeConfig, type Config, configPath, dataFolder, readConfig } from "../config";
import type { Registration } from "../connect/known-browsers";
import { keepSpareHost, launcherPath, spareFolder, writeLauncher } from "../connect/launcher";
import { loadingAdvice } from "../connect/loading-advice";
import {
  browserNames,
  otherRegistrations,
  register,
  unregister,
  userRegistrations,
} from "../connect/register";
import { flatpaks, sandboxObstacles, writeRelay } from "../connect/sandboxes";
import { askFolder } from "./ask-folder";
import { appSentence } from "./folder-app";
import { notesFolder, typedPath } from "./notes-folder";

interface ConnectOptions {
  notes?: string;
  chromiumHosts?: string[];
  firefoxHosts?: string[];
}

/** A damaged file must not keep these two commands from mending or removing it. */
function settingsSoFar(): Config {
  try {
    return readConfig(configPath());
  } catch {
    return { version: 1 };
  }
}

function withOthers(
  known: Config["otherBrowsers"] = [],
  options: ConnectOptions,
): Config["otherBrowsers"] {
  const named = FAMILIES.flatMap((family) =>
    (options[`${family}Hosts`] ?? []).map((typed) => ({
      family,
      place: process.platform === "win32" ? typed : typedPath(typed),
    })),
  );
  const all = [...new Map([...known, ...named].map((each) => [each.place, each])).values()];
  return all.length ? all : undefined;
}

function registered(place: Registration, launcher: () => string): boolean {
  try {
    register(place, launcher());
    return true;
  } catch (error) {
    console.error(`Not registered with ${place.name}: ${messageOf(error)}`);
    return false;
  }
}

/** Registers with every known browser, so that one installed later works too. */
export async function connect(options: ConnectOptions): Promise<void> {
  const notes = notesFolder(options.notes ?? (await askFolder(settingsSoFar().notes)));
  // A browser that is started from the desktop lacks what the user's shell sets.
  changeConfig(configPath(), ({ emacsSocket, emacsclient, otherBrowsers }) => ({
    notes,
    command: ownCommand(),
    otherBrowsers: withOthers(otherBrowsers, options),
    emacsSocket: process.env.EMACS_SOCKET_NAME || emacsSocket,
    emacsclient: emacsclient ?? onPath("emacsclient"),
  }));
  keepSpareHost(dataFolder());
  const launcher = writeLauncher(dataFolder());
  const places = [...userRegistrations(), ...otherRegistrations(settingsSoFar())];
  const done = [
    ...places.filter((place) => registered(place, () => launcher)),
    ...flatpaks().filter((place) => registered(place, () => writeRelay(place, launcher))),
  ];
  if (!done.length) throw new Refusal("The companion could not be registered with any browser.");
  const lines = [
    `Connected ${notes} for ${browserNames(done)}.`,
    await appSentence(notes),
    "Waiting captures are filed within a minute.",
    ...sandboxObstacles().map(
      ({ browser, cause, fix }) => `\n${browser} is not connected yet: ${cause}.\nFix: ${fix}.`,
    ),
  ];
  console.log(`${lines.filter(Boolean).join("\n")}\n\n${loadingAdvice()}`);
}

export function disconnect(): void {
  const places = [...userRegistrations(), ...otherRegistrations(settingsSoFar()), ...flatpaks()];
  const undone = places.filter(unregister);
  const relays = flatpaks().map(({ relay }) => dirname(relay));
  for (const path of [
    launcherPath(dataFolder()),
    spareFolder(dataFolder()),
    configPath(),
    ...relays,
  ]) {
    rmSync(path, { force: true, recursive: true });
  }
  console.log(
    undone.length
      ? `Disconnected from ${browserNames(undone)}. Your notes and captures are untouched.`
      : "No browser was connected.",
  );
}
