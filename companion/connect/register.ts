import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, join, relative } from "node:path";
import { CHROMIUM_ID, FIREFOX_ID } from "../../lib/core/protocol/identity";
import { HOST_NAME } from "../../lib/core/protocol/notes";
import { type Config, dataFolder } from "../config";
import { type Registration, registrationAt, registrations, type System } from "./known-browsers";

function systemOf(home: string): System {
  const { platform, env } = process;
  return { platform, home, configHome: env.XDG_CONFIG_HOME, data: dataFolder() };
}

/**
 * Firefox's relatives keep their profiles in `~/.config` only while they have no folder in the home.
 * Making that folder would hide the user's profile.
 */
function besideProfile(place: Registration, { home, configHome }: System): Registration {
  const own = dirname(dirname(place.manifest));
  const newer = join(configHome || join(home, ".config"), basename(own).slice(1));
  const isMoved = /\/\.(librewolf|waterfox)$/.test(own) && !existsSync(own) && existsSync(newer);
  return isMoved ? { ...place, manifest: join(newer, relative(own, place.manifest)) } : place;
}

export function userRegistrations(home: string = homedir()): Registration[] {
  const system = systemOf(home);
  return registrations(system).map((place) => besideProfile(place, system));
}

/** Those of the browsers that the user has named. */
export function otherRegistrations({ otherBrowsers = [] }: Config): Registration[] {
  return otherBrowsers.map((each) =>
    registrationAt(systemOf(homedir()), { ...each, name: each.place }),
  );
}

/** Each browser once, without its channels. */
export function browserNames(places: Registration[]): string {
  const names = places.map(({ name }) =>
    name.replace(/ (Beta|Dev|Developer|Canary|Nightly|Snapshot)$/, ""),
  );
  return [...new Set(names)].join(", ");
}

export function register({ family, manifest, registryKey }: Registration, launcher: string): void {
  const callers =
    family === "firefox"
      ? { allowed_extensions: [FIREFOX_ID] }
      : { allowed_origins: [`chrome-extension://${CHROMIUM_ID}/`] };
  const description = "Writes Baleen's captures into your notes";
  const content = { name: HOST_NAME, description, path: launcher, type: "stdio", ...callers };
  mkdirSync(dirname(manifest), { recursive: true });
  writeFileSync(manifest, `${JSON.stringify(content, null, 2)}\n`);
  if (registryKey)
    execFileSync("reg", ["add", registryKey, "/ve", "/d", manifest, "/f"], { stdio: "pipe" });
}

/** Removes a registration, and the folders that held nothing else. False if there was none. */
export function unregister({ manifest, registryKey }: Registration): boolean {
  const hadKey = registryKey && spawnSync("reg", ["delete", registryKey, "/f"]).status === 0;
  if (!existsSync(manifest)) return Boolean(hadKey);
  rmSync(manifest);
  const kept = [homedir(), process.env.XDG_CONFIG_HOME];
  for (let folder = dirname(manifest); !kept.includes(folder); folder = dirname(folder)) {
    // A Flatpak's own folder is the sign that it is installed.
    if (dirname(folder).endsWith("/.var/app")) break;
    if (readdirSync(folder).length) break;
    try {
      rmdirSync(folder);
    } catch {
      break;
    }
  }
  return true;
}
