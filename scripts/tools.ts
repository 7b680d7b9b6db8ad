import { existsSync } from "node:fs";
import { canInstallPackages, installPackages } from "../companion/browser/debian-packages";
import { findBrowser, onPath } from "../companion/browser/find-browser";
import { provideBrowser } from "../companion/browser/provide-browser";

interface Tool {
  isThere: () => unknown;
  debian: string;
}

const command = (name: string, debian: string): Tool => ({ isThere: () => onPath(name), debian });
const file = (path: string, debian: string): Tool => ({ isThere: () => existsSync(path), debian });

/** The real programs and dictionaries that the tests and the benchmark use. */
const TOOLS: Tool[] = [
  { isThere: () => findBrowser("firefox"), debian: "firefox-esr" },
  command("emacs", "emacs-nox"),
  command("pandoc", "pandoc"),
  command("rg", "ripgrep"),
  command("Xvfb", "xvfb"),
  command("xdotool", "xdotool"),
  command("openbox", "openbox"),
  command("openssl", "openssl"),
  command("git", "git"),
  command("dict", "dict"),
  file("/usr/sbin/dictd", "dictd"),
  file("/usr/share/dictd/foldoc.index", "dict-foldoc"),
  file("/usr/share/dictd/freedict-fra-eng.index", "dict-freedict-fra-eng"),
  file("/usr/share/dictd/gcide.index", "dict-gcide"),
  file("/usr/share/dictd/wn.index", "dict-wn"),
  file("/usr/share/stardict/dic/czech-cizi.ifo", "stardict-czech"),
];

/** Installs what is missing when run as root; otherwise stops and names the command. */
export async function provideTools(): Promise<void> {
  const missing = TOOLS.filter(({ isThere }) => !isThere()).map(({ debian }) => debian);
  if (missing.length && !canInstallPackages()) {
    console.error(`Missing: ${missing.join(", ")}. On Debian, install them with:`);
    console.error(`  sudo apt-get install ${missing.join(" ")}`);
    process.exit(1);
  }
  if (missing.length) installPackages(missing);
  process.env.BALEEN_CHROMIUM = (await provideBrowser("chromium")).path;
}
