// These look in the places that Linux has.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { lastingPath } from "../../../companion/connect/find-node";
import { greet } from "../../../companion/connect/greet";
import { launcherText } from "../../../companion/connect/launcher";
import { notesFolder } from "../files/notes-folder";
import { runBaleen } from "../run-baleen";

const MANIFEST = "baleen.companion.json";
const DATA = ".local/share/baleen";

function account(files = {}) {
  const made = notesFolder(files);
  const home = made.notes.folder;
  const run = (...args: string[]) => runBaleen(home, args);
  return {
    ...made,
    home,
    run,
    connect: (...more: string[]) => run("connect", "--notes", "notes", ...more),
  };
}

test("connect knows other browsers, takes a place for any, and disconnect leaves nothing", async () => {
  const { connect, run, read, list, write } = account({ ".config/waterfox/profiles.ini": "" });
  await connect("--chromium-hosts", "~/.config/thorium/NativeMessagingHosts");
  await connect("--firefox-hosts", ".floorp/native-messaging-hosts");
  const places = ["vivaldi", "opera", "google-chrome-beta", "microsoft-edge-dev", "thorium"];
  for (const place of places) {
    expect(read(`.config/${place}/NativeMessagingHosts/${MANIFEST}`)).toContain("allowed_origins");
  }
  for (const place of [".librewolf", ".floorp", ".config/waterfox"]) {
    expect(read(`${place}/native-messaging-hosts/${MANIFEST}`)).toContain("allowed_extensions");
  }
  expect(list()).not.toContain(".waterfox");

  write(`.config/vivaldi/NativeMessagingHosts/${MANIFEST}`, "{}");
  expect((await run("doctor")).stdout).toContain("not registered with Vivaldi\n");
  await run("disconnect");
  expect(list().filter((file) => /\.(json|sh|mjs)$|floorp|thorium/.test(file))).toEqual([]);
});

describe("with no folder named, connect", () => {
  function withVaults() {
    const made = account({ "Old/a.md": "", "Work & play/.obsidian/app.json": "{}" });
    const vaults = { a: ["Old", 1], b: ["Gone", 3], c: ["Work & play", 2] };
    const listed = Object.values(vaults).map(([name, ts]) => ({ path: made.path(name), ts }));
    made.write(".config/obsidian/obsidian.json", JSON.stringify({ vaults: { ...listed } }));
    return made;
  }

  test("names Obsidian's vaults to a script", async () => {
    const { run, path, list } = withVaults();
    const { status, stderr } = await run("connect");
    expect(status).toBe(2);
    expect(stderr).toContain(`\n  --notes "${path("Work & play")}"\n  --notes "${path("Old")}"\n`);
    expect(list()).not.toContain(".local");
  });

  test.each([
    ["", "Work & play"],
    ["2", "Old"],
    ["My\\ notes ", "My notes"],
  ])("asks in a terminal, where %j is an answer", (answer, folder) => {
    const { home, path, read } = withVaults();
    const command = `"${process.execPath}" "${resolve(".output/companion/baleen.js")}" connect`;
    // `script` gives it a terminal.
    const { status } = spawnSync("script", ["-qec", command, "/dev/null"], {
      cwd: home,
      env: { HOME: home, PATH: process.env.PATH },
      input: `${answer}\n`,
    });
    expect(status).toBe(0);
    expect(JSON.parse(read(`${DATA}/companion.json`)).notes).toBe(path(folder));
  });
});

test("the command that the companion reports runs as it is, from any folder", async () => {
  const { connect, path } = account();
  await connect();
  const { command, version } = await greet(path(`${DATA}/companion.sh`));
  const { stdout } = spawnSync(`${command} --version`, { shell: true, cwd: "/", encoding: "utf8" });
  expect(stdout.trim()).toBe(version);
});

describe("the launcher", () => {
  async function afterUpgrade(old: string, files: Record<string, string>) {
    const { connect, path, home, write } = account();
    await connect();
    for (const [file, target] of Object.entries(files)) {
      fs.mkdirSync(dirname(path(file)), { recursive: true });
      fs.symlinkSync(target, path(file));
    }
    const text = launcherText("linux", {
      node: path(old),
      host: path(`${dirname(old)}/../lib/node_modules/baleen/host.js`),
      spare: path(`${DATA}/spare/host.mjs`),
      config: path(`${DATA}/companion.json`),
      home,
    });
    // Without this machine's own Node, and with the PATH of a browser that a desktop has started.
    write(
      "launcher",
      text.replace(/^ {2}'\/(usr|opt)\/.*\n/gm, "").replace("\n", "\nPATH=/none\n"),
    );
    fs.chmodSync(path("launcher"), 0o755);
    return greet(path("launcher"));
  }

  test.each([
    ["it's mine/v20.19.0/bin/node", "it's mine/v22.13.1/bin/node"],
    ["gone/node", ".nvm/versions/node/v24.1.0/bin/node"],
    ["brew/Cellar/node@22/22.1.0_1/bin/node", "brew/opt/node@22/bin/node"],
  ])("outlives the loss of %s, and of the package that was in it", async (old, next) => {
    const tooOld = { ".nvm/versions/node/v18.0.0/bin/node": "/bin/false" };
    const greeting = await afterUpgrade(old, { ...tooOld, [next]: process.execPath });
    expect(greeting).toMatchObject({ protocol: 1, notes: expect.stringMatching(/notes$/) });
  });

  test("says so when no Node is left", async () => {
    await expect(afterUpgrade("gone/node", {})).rejects.toThrow("Node 20 or later is not found");
    expect(lastingPath("/usr/bin/node")).toBe("/usr/bin/node");
  });
});

test("doctor names each sandbox that keeps a browser from the companion, until it is opened", async () => {
  const { connect, run, read, write, path } = account({
    ".var/app/org.mozilla.firefox/cache/a": "",
    "snap/chromium/common/a": "",
    "snap/firefox/common/a": "",
  });
  expect((await connect()).stdout).toContain("Firefox (Flatpak) is not connected yet");
  const before = await run("doctor");
  expect(before.status).toBe(1);
  expect(before.stdout).toMatch(/PROBLEM +Chromium \(Snap\): .*\n +Fix: choose your notes folder/);
  expect(before.stdout).toMatch(/PROBLEM +Firefox \(Snap\): .*portal/);
  expect(before.stdout).toContain("--talk-name=org.freedesktop.Flatpak org.mozilla.firefox");

  const own = ".var/app/org.mozilla.firefox";
  const relay = JSON.parse(read(`${own}/.mozilla/native-messaging-hosts/${MANIFEST}`)).path;
  expect(relay.startsWith(path(own))).toBe(true);
  expect(fs.readFileSync(relay, "utf8")).toContain(
    `'--host' '--watch-bus' '${path(DATA)}/companion.sh'`,
  );

  const overrides = join(".local/share/flatpak/overrides", "org.mozilla.firefox");
  write(overrides, "[Session Bus Policy]\norg.freedesktop.Flatpak=talk\n");
  fs.rmSync(path("snap"), { recursive: true });
  expect((await run("doctor")).status).toBe(0);
});
