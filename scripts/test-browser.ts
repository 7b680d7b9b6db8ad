import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { findBrowser, type FoundBrowser, SETTINGS } from "../companion/browser/find-browser";
import { chromiumFlags } from "../companion/browser/launch-flags";
import { ownChromium, provideBrowser } from "../companion/browser/provide-browser";
import { startBrowser } from "../companion/browser/session";
import { shellScript } from "../companion/script-words";
import { messageOf, Refusal } from "../lib/core/refusal";
import { ROOT } from "./sources.js";

/** A Snap sees neither the temporary folder nor the companion. Ubuntu starts it from a script. */
function isSnap(path: string): boolean {
  if (path.startsWith("/snap/")) return true;
  return fs.statSync(path).size < 100_000 && fs.readFileSync(path, "utf8").includes("/snap/bin/");
}

/** Containers give no sandbox, and Ubuntu gives one only to the browsers that it knows. */
function lacksSandbox(path: string, profile: string): boolean {
  if (process.platform !== "linux") return false;
  const flags = ["--headless", ...chromiumFlags(true), `--user-data-dir=${profile}`];
  const { stderr } = spawnSync(path, [...flags, "--dump-dom", "about:blank"], { timeout: 60_000 });
  return /No usable sandbox|SUID sandbox helper|Failed to move to new namespace/.test(`${stderr}`);
}

function withoutSandbox({ family, path }: FoundBrowser): FoundBrowser {
  console.error(`${path} gets no sandbox on this system. It will open only the tests' own pages.`);
  const launcher = join(ROOT, ".output", "chromium-without-sandbox");
  fs.writeFileSync(launcher, shellScript([path, "--no-sandbox"]), { mode: 0o755 });
  return { family, path: launcher };
}

async function tryOut(browser: FoundBrowser, profile: string): Promise<FoundBrowser> {
  const started = await startBrowser({ browser, profile, headless: true, offline: true });
  await started.close();
  return browser;
}

/** Starts a browser once, so that one that will not do gives one message and not a hundred. */
async function working(browser: FoundBrowser): Promise<FoundBrowser> {
  if (isSnap(browser.path)) throw new Refusal(`${browser.path} is a Snap, which tests cannot use.`);
  const profile = fs.mkdtempSync(join(tmpdir(), "baleen-trial-"));
  try {
    return await tryOut(browser, profile).catch((error: unknown) => {
      if (lacksSandbox(browser.path, profile)) return tryOut(withoutSandbox(browser), profile);
      const fix = `Set ${SETTINGS.chromium} to the path of a recent Chromium, Chrome or Edge.`;
      throw new Refusal(`${messageOf(error)}\n${fix}`);
    });
  } finally {
    fs.rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** Names to the tests a Chromium that runs the extension: the user's, or else Baleen's own. */
export async function provideTestBrowser(): Promise<void> {
  const { path } = await working(await provideBrowser("chromium")).catch(async (error: unknown) => {
    if (process.env[SETTINGS.chromium] || !findBrowser("chromium")) throw error;
    console.error(`${messageOf(error)}\nThis run takes a Chromium of Baleen's own.`);
    return working(await ownChromium());
  });
  process.env[SETTINGS.chromium] = path;
}
