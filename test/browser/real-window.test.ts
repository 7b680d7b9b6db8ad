import fs from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { type Family, findBrowser, SETTINGS } from "../../companion/browser/find-browser";
import { chromiumFlags, firefoxPreferences } from "../../companion/browser/launch-flags";
import { notesFolder } from "../companion/files/notes-folder";
import { startBaleen } from "../companion/run-baleen";
import { startDisplay } from "./harness/display";
import { article, startSite } from "./harness/site";
import { BOTH_FAMILIES, FAMILIES, startWorld, steady } from "./harness/world";

/** The real browser behind a script that keeps it off the network and gives it a first page. */
function offlineBrowser(family: Family, profile: string, url: string) {
  fs.mkdirSync(join(profile, "browser"), { recursive: true });
  const preferences = Object.entries(firefoxPreferences(true)).map(
    ([name, value]) => `user_pref("${name}", ${value});\n`,
  );
  fs.writeFileSync(join(profile, "browser", "prefs.js"), preferences.join(""));
  const flag = family === "chromium" ? `'${chromiumFlags(true).at(-1)}'` : "";
  const script = `#!/bin/bash\nexec '${findBrowser(family)!.path}' ${flag} "\${@/about:blank/${url}}"\n`;
  fs.writeFileSync(join(profile, "offline"), script, { mode: 0o755 });
  return join(profile, "offline");
}

test.each(BOTH_FAMILIES)(
  "in %s real keys open the real popup and the key panel, and capture",
  async (family) => {
    const { display, xdotool, showing, close } = await startDisplay();
    onTestFinished(close);
    const world = await startWorld(family, { display, pages: { "/a": article("Whales") } });
    onTestFinished(world.close);
    const page = await world.openTab("/a");
    await showing("Whales");
    await xdotool("key", "alt+shift+k");
    await world.control.waitForFunction(
      () => {
        const popup = chrome.extension.getViews({ type: "popup" })[0]?.document;
        return popup?.hasFocus() && popup.querySelector(".preview")?.textContent;
      },
      { polling: 50 },
    );
    await xdotool("key", "End", "space", "2", "Return");
    await expect
      .poll(() => steady(world.read("inbox.md")))
      .toBe(`## [Whales 2](${world.site.url("/a")})\n<!-- baleen:ID -->\nNOW\n`);

    await showing("Whales");
    await page.click("#last", { offset: { x: 10, y: 8 } });
    await xdotool("key", "alt+shift+j");
    await page.waitForSelector("[data-baleen=keys]");
    await xdotool("key", "e", "e", "c");
    await expect
      .poll(() => world.read("inbox.md"))
      .toContain("> Grey whales suck up the sea floor.");
  },
);

test.each(FAMILIES)(
  "in %s a capture survives quitting and restarting baleen open",
  async (family) => {
    const { display, xdotool, showing, close } = await startDisplay();
    const site = await startSite({
      // The toast's host element is all that a page can see of a capture.
      "/a": article(
        "Whales",
        `<script>new MutationObserver(() => {
        if (document.querySelector("[data-baleen=toast]")) document.title = "Toast shown";
      }).observe(document.documentElement, { childList: true })</script>`,
      ),
    });
    onTestFinished(() => void [close(), site.close()]);
    const { outside: home, notes } = notesFolder();
    const profile = join(home, "profile");
    const env = {
      DISPLAY: display,
      [SETTINGS[family]]: offlineBrowser(family, profile, site.url("/a")),
    };
    const open = (...args: string[]) => {
      const run = startBaleen(
        home,
        ["open", "--browser", family, "--profile", profile, ...args],
        env,
      );
      onTestFinished(async () => void [run.child.kill(), await run.ended]);
      return run;
    };

    const first = open();
    await showing("Welcome to Baleen");
    await xdotool("key", "alt+1");
    await showing("Whales");
    await xdotool("key", "alt+shift+l");
    await showing("Toast shown");
    first.child.kill("SIGINT");
    expect(await first.ended).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("No notes folder"),
    });

    open("--notes", notes.folder);
    const inbox = () => steady(fs.readFileSync(join(notes.folder, "inbox.md"), "utf8"));
    await expect
      .poll(inbox, { timeout: 90_000 })
      .toBe(`## [Whales](${site.url("/a")})\n<!-- baleen:ID -->\nNOW\n`);
  },
);
