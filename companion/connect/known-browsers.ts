import { posix, win32 } from "node:path";
import { HOST_NAME } from "../../lib/core/protocol/notes";
import type { Family } from "../browser/find-browser";

export interface System {
  platform: NodeJS.Platform;
  home: string;
  /** XDG_CONFIG_HOME, if it is set. */
  configHome?: string;
  /** Baleen's data folder. */
  data: string;
}

/** Where one browser looks for the companion's manifest. */
export interface Registration {
  name: string;
  family: Family;
  manifest: string;
  /** On Windows, the registry key that points to the manifest. */
  registryKey?: string;
}

/** A browser's folder on each system, and its key on Windows. With none, it reads another's. */
type Places = [name: string, linux?: string, mac?: string, windows?: string];

const BRAVE = "BraveSoftware/Brave-Browser";

/** On Windows, a browser's channels share one key. */
const BROWSERS: Record<Family, Places[]> = {
  chromium: [
    ["Chrome", "google-chrome", "Google/Chrome", "Google\\Chrome"],
    ["Chrome Beta", "google-chrome-beta", "Google/Chrome Beta"],
    ["Chrome Dev", "google-chrome-unstable", "Google/Chrome Dev"],
    ["Chrome Canary", "google-chrome-canary", "Google/Chrome Canary"],
    ["Chromium", "chromium", "Chromium", "Chromium"],
    ["Brave", BRAVE, BRAVE, "BraveSoftware\\Brave-Browser"],
    ["Brave Beta", `${BRAVE}-Beta`, `${BRAVE}-Beta`],
    ["Brave Nightly", `${BRAVE}-Nightly`, `${BRAVE}-Nightly`],
    ["Edge", "microsoft-edge", "Microsoft Edge", "Microsoft\\Edge"],
    ["Edge Beta", "microsoft-edge-beta", "Microsoft Edge Beta"],
    ["Edge Dev", "microsoft-edge-dev", "Microsoft Edge Dev"],
    ["Edge Canary", undefined, "Microsoft Edge Canary"],
    ["Vivaldi", "vivaldi", "Vivaldi", "Vivaldi"],
    ["Vivaldi Snapshot", "vivaldi-snapshot", "Vivaldi Snapshot"],
    // Most versions of Opera read Chrome's place, and some their own.
    ["Opera", "opera", "com.operasoftware.Opera", "Opera Software"],
    ["Opera Beta", "opera-beta", "com.operasoftware.OperaNext"],
    ["Opera Developer", "opera-developer", "com.operasoftware.OperaDeveloper"],
  ],
  firefox: [
    ["LibreWolf", ".librewolf", "LibreWolf", "LibreWolf"],
    ["Waterfox", ".waterfox", "Waterfox", "Waterfox"],
    // Every edition of Firefox reads this place, and so does Zen.
    ["Firefox and Zen", ".mozilla", "Mozilla", "Mozilla"],
  ],
};

export const MANIFEST = `${HOST_NAME}.json`;

/** On Windows a place is a key that ends in NativeMessagingHosts, and elsewhere a folder. */
export function registrationAt(
  { platform, data }: System,
  { name, family, place }: Pick<Registration, "name" | "family"> & { place: string },
): Registration {
  if (platform !== "win32") return { name, family, manifest: posix.join(place, MANIFEST) };
  const registryKey = `${place.replace(/\\$/, "")}\\${HOST_NAME}`;
  return { name, family, manifest: win32.join(data, family, MANIFEST), registryKey };
}

function placeOf(
  system: System,
  family: Family,
  [, linux, mac, windows]: Places,
): string | undefined {
  const { platform, home, configHome } = system;
  if (platform === "win32") return windows && `HKCU\\Software\\${windows}\\NativeMessagingHosts`;
  if (platform === "darwin") {
    return mac && posix.join(home, "Library/Application Support", mac, "NativeMessagingHosts");
  }
  if (family === "firefox") return linux && posix.join(home, linux, "native-messaging-hosts");
  return (
    linux && posix.join(configHome || posix.join(home, ".config"), linux, "NativeMessagingHosts")
  );
}

export function registrations(system: System): Registration[] {
  return (["chromium", "firefox"] as const).flatMap((family) =>
    BROWSERS[family].flatMap((places) => {
      const place = placeOf(system, family, places);
      return place ? registrationAt(system, { name: places[0], family, place }) : [];
    }),
  );
}
