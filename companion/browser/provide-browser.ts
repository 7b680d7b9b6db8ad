import { join } from "node:path";
import { messageOf, Refusal } from "../../lib/notes/refusal";
import { dataFolder } from "../config";
import { canInstallPackages, installPackages } from "./debian-packages";
import { type Family, findBrowser, type FoundBrowser, SETTINGS } from "./find-browser";

const PACKAGES: Record<Family, string> = { chromium: "chromium", firefox: "firefox-esr" };

function installed(family: Family | undefined): FoundBrowser | undefined {
  if (family) return findBrowser(family);
  const prefersFirefox = process.env[SETTINGS.firefox] && !process.env[SETTINGS.chromium];
  return findBrowser(prefersFirefox ? "firefox" : "chromium") ?? findBrowser("firefox");
}

async function chromeForTesting(): Promise<FoundBrowser> {
  const { Browser, detectBrowserPlatform, getInstalledBrowsers, install, resolveBuildId } =
    await import("@puppeteer/browsers");
  const cacheDir = join(dataFolder(), "browsers");
  const [earlier] = await getInstalledBrowsers({ cacheDir });
  if (earlier) return { family: "chromium", path: earlier.executablePath };
  console.error("No browser was found. Downloading Chrome for Testing…");
  const platform = detectBrowserPlatform();
  if (!platform) throw new Error("there is no build for this system");
  const buildId = await resolveBuildId(Browser.CHROME, platform, "stable");
  const { executablePath } = await install({ browser: Browser.CHROME, buildId, cacheDir });
  return { family: "chromium", path: executablePath };
}

/** A browser: an installed one, else Debian's when run as root, else Chrome for Testing. */
export async function provideBrowser(wanted?: Family): Promise<FoundBrowser> {
  const family = wanted ?? "chromium";
  if (!installed(wanted) && canInstallPackages()) installPackages([PACKAGES[family]]);
  const found = installed(wanted);
  if (found) return found;
  const fix =
    `Install it (on Debian: sudo apt-get install ${PACKAGES[family]}), ` +
    `or set ${SETTINGS[family]} to its path.`;
  if (family === "firefox") throw new Refusal(`Firefox was not found. ${fix}`);
  return chromeForTesting().catch((error: unknown) => {
    throw new Refusal(
      `Chromium was not found, and the download failed: ${messageOf(error)}. ${fix}`,
    );
  });
}
