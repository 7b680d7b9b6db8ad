import { once } from "node:events";
import { join, resolve } from "node:path";
import type { LaunchOptions } from "puppeteer-core";
import { typedAddress } from "../../lib/notes/address";
import { Refusal } from "../../lib/notes/refusal";
import { closeOnSignal } from "../browser/close-on-signal";
import { hasDisplay } from "../browser/display";
import type { Family } from "../browser/find-browser";
import { registerInProfile } from "../browser/profile";
import { provideBrowser } from "../browser/provide-browser";
import { startBrowser } from "../browser/session";
import { changeConfig, configPath, dataFolder, readConfig, readSettings } from "../config";
import { notesFolder } from "./notes-folder";
import { WrongCall } from "./wrong-call";

interface OpenOptions {
  notes?: string;
  browser?: Family;
  profile?: string;
}

/** Puppeteer's defaults suit tests; they turn off protections that a person's browser needs. */
function forAPerson(options: LaunchOptions): LaunchOptions {
  if (options.browser === "firefox") {
    const protections = {
      "dom.disable_open_during_load": true,
      "security.fileuri.strict_origin_policy": true,
      "fission.webContentIsolationStrategy": 1,
    };
    return { ...options, extraPrefsFirefox: { ...options.extraPrefsFirefox, ...protections } };
  }
  const own = [`--user-data-dir=${options.userDataDir}`, "--enable-unsafe-extension-debugging"];
  const args = [...(options.args ?? []), ...own, "about:blank"];
  return { ...options, ignoreDefaultArgs: true, networkEnabled: false, args };
}

/** Opens a browser with the extension in a profile that is kept, and waits until it is closed. */
export async function open(addresses: string[], options: OpenOptions): Promise<void> {
  if (!hasDisplay()) {
    throw new Refusal("There is no display to open a browser on. baleen clip works without one.");
  }
  const urls = addresses.map((typed) => {
    const url = typedAddress(typed);
    if (!url) throw new WrongCall(`"${typed}" is not an address.`);
    return url;
  });
  const given = options.notes === undefined ? undefined : notesFolder(options.notes);
  const found = await provideBrowser(options.browser);
  const profile = resolve(options.profile ?? join(dataFolder(), "profiles", found.family));
  const settings = configPath(profile);
  const earlier = readConfig(settings).notes;
  changeConfig(settings, { notes: given ?? earlier });
  registerInProfile(profile, found.family);

  const session = { browser: found, profile, headless: false, offline: false, adjust: forAPerson };
  const browser = await startBrowser(session).catch((error: unknown) => {
    // The profile may be in use by a browser that is filing into its own folder.
    changeConfig(settings, { notes: earlier });
    throw error;
  });
  closeOnSignal(browser);
  const { notes } = readSettings(settings);
  console.log(`Baleen is open in ${found.path}. Close the browser or press Ctrl+C to quit.`);
  console.log(notes ? `Notes folder: ${notes}` : "No notes folder yet: captures stay in Baleen.");
  const child = browser.process();
  const ended = child?.exitCode === null && once(child, "exit");
  for (const url of urls) {
    // The browser's own error page says what went wrong with an address.
    await browser
      .newPage()
      .then((page) =>
        page.goto(url, { waitUntil: "domcontentloaded" }).finally(() => page.bringToFront()),
      )
      .catch(() => undefined);
  }
  await ended;
}
