import { type ChildProcess, spawn } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { extensionFolder } from "../built-files";
import { browserData, profileEnvironment } from "./profile";
import { FIREFOX_STORE_PREFERENCES } from "./session";

const PREFERENCES = {
  ...FIREFOX_STORE_PREFERENCES,
  // Otherwise the remote agent turns off safe browsing, the pop-up blocker and more.
  "remote.prefs.recommended": false,
  "browser.shell.checkDefaultBrowser": false,
  "browser.aboutwelcome.enabled": false,
  "browser.preonboarding.enabled": false,
  "browser.startup.homepage_override.mstone": "ignore",
  "datareporting.policy.dataSubmissionEnabled": false,
};

function agentAddress(firefox: ChildProcess): Promise<string> {
  return new Promise((resolve, reject) => {
    let said = "";
    firefox.stderr?.on("data", (text: Buffer) => {
      said = (said + text.toString()).slice(-2000);
      const [, address] = /WebDriver BiDi listening on (ws:\S+)\s/.exec(said) ?? [];
      if (address) resolve(`${address}/session`);
    });
    firefox.on("error", reject).on("exit", () => reject(new Error(said || "it quit at once")));
    setTimeout(() => reject(new Error("it did not answer in a minute")), 60_000).unref();
  });
}

/**
 * Starts Firefox for a person. Puppeteer's own launch would turn off site isolation and dismiss
 * every file dialog, so it only connects to install the extension, and then leaves.
 */
export async function openFirefoxWindow(path: string, profile: string): Promise<ChildProcess> {
  const data = browserData(profile);
  mkdirSync(data, { recursive: true });
  const lines = Object.entries(PREFERENCES).map(
    ([name, value]) => `user_pref(${JSON.stringify(name)}, ${JSON.stringify(value)});\n`,
  );
  writeFileSync(join(data, "user.js"), lines.join(""));
  const flags = ["--profile", data, "--no-remote", "--remote-debugging-port=0", "about:blank"];
  const firefox = spawn(
    path,
    process.platform === "win32" ? ["--wait-for-browser", ...flags] : flags,
    {
      env: profileEnvironment(profile, "firefox"),
      stdio: ["ignore", "ignore", "pipe"],
    },
  );
  try {
    const browserWSEndpoint = await agentAddress(firefox);
    const { connect } = await import("puppeteer-core");
    const browser = await connect({
      browserWSEndpoint,
      protocol: "webDriverBiDi",
      defaultViewport: null,
    });
    await browser.installExtension(extensionFolder("firefox"));
    await browser.disconnect();
    return firefox;
  } catch (error) {
    firefox.kill();
    throw error;
  }
}
