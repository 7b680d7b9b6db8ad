/** Browsers from Flatpak and Snap, which cannot see the user's registration or start a program. */
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import type { Family } from "../browser/find-browser";
import { shellScript } from "../script-words";
import { MANIFEST, type Registration } from "./known-browsers";

const inChromium = (folder: string): string => `config/${folder}/NativeMessagingHosts`;
const inFirefox = (folder: string): string => `${folder}/native-messaging-hosts`;

const FLATPAKS: [name: string, id: string, family: Family, place: string][] = [
  ["Chrome", "com.google.Chrome", "chromium", inChromium("google-chrome")],
  ["Chrome Dev", "com.google.ChromeDev", "chromium", inChromium("google-chrome-unstable")],
  ["Chromium", "org.chromium.Chromium", "chromium", inChromium("chromium")],
  [
    "Ungoogled Chromium",
    "io.github.ungoogled_software.ungoogled_chromium",
    "chromium",
    inChromium("chromium"),
  ],
  ["Brave", "com.brave.Browser", "chromium", inChromium("BraveSoftware/Brave-Browser")],
  ["Edge", "com.microsoft.Edge", "chromium", inChromium("microsoft-edge")],
  ["Vivaldi", "com.vivaldi.Vivaldi", "chromium", inChromium("vivaldi")],
  ["Opera", "com.opera.Opera", "chromium", inChromium("google-chrome")],
  ["Firefox", "org.mozilla.firefox", "firefox", inFirefox(".mozilla")],
  ["LibreWolf", "io.gitlab.librewolf-community", "firefox", inFirefox(".librewolf")],
  ["Waterfox", "net.waterfox.waterfox", "firefox", inFirefox(".waterfox")],
  ["Zen", "app.zen_browser.zen", "firefox", inFirefox(".mozilla")],
];

const CHROMIUM_SNAPS = { Chromium: "chromium", Brave: "brave", Opera: "opera", Vivaldi: "vivaldi" };

/** A Flatpak browser that has been run. Its `relay` lies where it can see it. */
export interface Flatpak extends Registration {
  id: string;
  relay: string;
}

export function flatpaks(): Flatpak[] {
  return FLATPAKS.flatMap(([name, id, family, place]) => {
    const own = join(homedir(), ".var/app", id);
    const [manifest, relay] = [join(own, place, MANIFEST), join(own, "data/baleen/companion.sh")];
    return fs.existsSync(own) ? { name: `${name} (Flatpak)`, id, family, manifest, relay } : [];
  });
}

/** Writes the script that asks Flatpak to run the launcher outside the sandbox. */
export function writeRelay({ relay }: Flatpak, launcher: string): string {
  fs.mkdirSync(dirname(relay), { recursive: true });
  const script = shellScript(["flatpak-spawn", "--host", "--watch-bus", launcher]);
  fs.writeFileSync(relay, script, { mode: 0o755 });
  return relay;
}

/** A later file overrides an earlier one. */
function maySpawn({ id }: Flatpak): boolean {
  const own = join(process.env.XDG_DATA_HOME || join(homedir(), ".local/share"), "flatpak");
  const installations = ["/var/lib/flatpak", own];
  const files = [
    ...installations.map((folder) => join(folder, "app", id, "current/active/metadata")),
    ...installations.flatMap((folder) =>
      ["global", id].map((name) => join(folder, "overrides", name)),
    ),
  ].filter((file) => fs.existsSync(file));
  const policies = files.flatMap(
    (file) => /^org\.freedesktop\.Flatpak=(\w+)/m.exec(fs.readFileSync(file, "utf8"))?.[1] ?? [],
  );
  return ["talk", "own"].includes(policies.at(-1) ?? "");
}

/** Whether the desktop has a service that starts the companion for a confined Firefox. */
function hasPortal(): boolean {
  const services = [
    ["org.freedesktop.portal.Desktop", "/org/freedesktop/portal/desktop"],
    ["org.freedesktop.NativeMessagingProxy", "/org/freedesktop/nativemessagingproxy"],
  ];
  return services.some(([name = "", path = ""]) => {
    const args = ["introspect", "--session", "--dest", name, "--object-path", path];
    const { stdout } = spawnSync("gdbus", args, { encoding: "utf8", timeout: 5000 });
    return /interface \S+\.(WebExtensions|NativeMessagingProxy)\b/.test(stdout ?? "");
  });
}

const PORTAL_PREFERENCE = "widget.use-xdg-desktop-portal.native-messaging";

/** Whether one of its profiles has been told to use that service. */
function usesPortal({ id }: Flatpak): boolean {
  const folders = [".mozilla/firefox", "config/mozilla/firefox"]
    .map((folder) => join(homedir(), ".var/app", id, folder))
    .filter((folder) => fs.existsSync(folder));
  const isOn = (file: string): boolean =>
    fs.existsSync(file) &&
    new RegExp(`${PORTAL_PREFERENCE}[\\w-]*", [12]`).test(fs.readFileSync(file, "utf8"));
  return folders.some((folder) =>
    fs.readdirSync(folder).some((name) => isOn(join(folder, name, "prefs.js"))),
  );
}

/** Why a browser cannot reach the companion, and the way round it. */
export interface Obstacle {
  browser: string;
  cause: string;
  fix: string;
}

const BY_FOLDER = "choose your notes folder on Baleen's welcome page, which needs no companion";

function flatpakObstacle({ name, id, family }: Flatpak): Obstacle {
  const ofFirefox = hasPortal()
    ? `set ${PORTAL_PREFERENCE} to 1 in about:config`
    : "install the browser without Flatpak";
  const otherwise = family === "chromium" ? BY_FOLDER : ofFirefox;
  return {
    browser: name,
    cause: "its sandbox keeps it from starting the companion",
    fix:
      `run "flatpak override --user --talk-name=org.freedesktop.Flatpak ${id}" and restart it, ` +
      `which lets it start any program outside its sandbox; or ${otherwise}`,
  };
}

function snapObstacles(): Obstacle[] {
  const has = (snap: string): boolean => fs.existsSync(join(homedir(), "snap", snap));
  const firefox = {
    browser: "Firefox (Snap)",
    cause: "it starts the companion through a portal of the desktop, and none answers here",
    fix: "install xdg-desktop-portal or xdg-native-messaging-proxy from Ubuntu, or Mozilla's own Firefox",
  };
  const chromiums = Object.entries(CHROMIUM_SNAPS)
    .filter(([, snap]) => has(snap))
    .map(([name]) => ({
      browser: `${name} (Snap)`,
      cause: "its sandbox keeps it from starting the companion",
      fix: `${BY_FOLDER}; or install the browser without Snap`,
    }));
  return [...(has("firefox") && !hasPortal() ? [firefox] : []), ...chromiums];
}

export function sandboxObstacles(): Obstacle[] {
  const closed = flatpaks().filter(
    (flatpak) => !maySpawn(flatpak) && !(usesPortal(flatpak) && hasPortal()),
  );
  return [...closed.map(flatpakObstacle), ...snapObstacles()];
}
