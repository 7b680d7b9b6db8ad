// The companion's Windows code, under Wine. Wine is not Windows: it has no browser here, and no job
// that would end an editor. Its command prompt also reads a `%` in the arguments of a batch file twice.
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import { join, resolve } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { installPackages } from "../../../companion/browser/debian-packages";
import { onPath } from "../../../companion/browser/find-browser";
import { CHROMIUM_ID, FIREFOX_ID } from "../../../lib/core/protocol/identity";
import { request } from "../../lib/core/folder/request";
import { scratchFolder } from "../run";

const folder = scratchFolder();
const drive = join(folder, "prefix/drive_c");
const onDrive = (path: string) => join(drive, path.slice(3).replaceAll("\\", "/"));
const [NODE, NOTES, HOME] = ["C:\\node 20", "C:\\Café & notes", "C:\\Baleen's (home)"];
const env = {
  ...process.env,
  WINEPREFIX: join(folder, "prefix"),
  WINEDEBUG: "-all",
  WINEDLLOVERRIDES: "mscoree,mshtml=",
  WINEPATH: "C:\\tools",
  LC_ALL: "C.UTF-8",
  BALEEN_HOME: HOME,
};

/** Through a file, as Node under Wine cannot write to a pipe of Linux's. */
function wine(...args: string[]) {
  const log = join(folder, "output");
  const file = fs.openSync(log, "w");
  const { status } = spawnSync("wine", args, { env, stdio: ["ignore", file, file] });
  fs.closeSync(file);
  return { status, output: fs.readFileSync(log, "utf8") };
}

const baleen = (...args: string[]) =>
  wine(`${NODE}\\node.exe`, "C:\\baleen\\.output\\companion\\baleen.js", ...args);

function windowsNode(): string {
  if (process.env.BALEEN_WINDOWS_NODE) return process.env.BALEEN_WINDOWS_NODE;
  if (!onPath("micromamba"))
    throw new Error("Set BALEEN_WINDOWS_NODE to a node.exe, or install micromamba.");
  const options = ["-y", "-q", "--platform", "win-64", "--no-deps", "-c", "conda-forge"];
  execFileSync("micromamba", ["create", ...options, "-p", join(folder, "node"), "nodejs=20"]);
  return join(folder, "node/node.exe");
}

beforeAll(() => {
  if (!onPath("wine")) installPackages(["wine", "wine64"]);
  wine("wineboot", "-i");
  wine("winecfg", "-v", "win10");
  fs.cpSync(windowsNode(), join(onDrive(NODE), "node.exe"));
  for (const path of [
    "package.json",
    ".output/companion",
    ".output/chrome-mv3/manifest.json",
    ".output/firefox-mv3/manifest.json",
  ]) {
    fs.cpSync(resolve(path), join(drive, "baleen", path), { recursive: true });
  }
  fs.mkdirSync(join(drive, "tools"));
  fs.writeFileSync(join(drive, "tools/code"), "#!/bin/sh\n");
  fs.writeFileSync(
    join(drive, "tools/editor.js"),
    "require('fs').writeFileSync('C:/opened', JSON.stringify(process.argv.slice(2)))",
  );
  fs.writeFileSync(join(drive, "tools/code.cmd"), `@"${NODE}\\node.exe" "%~dp0editor.js" %*\r\n`);
  fs.copyFileSync("test/package/release/ask-host.cjs", join(drive, "ask-host.cjs"));
  expect(baleen("connect", "--notes", NOTES)).toMatchObject({ status: 0 });
});
afterAll(() => void spawnSync("wineserver", ["-k"], { env }));

/** The replies of a companion that is started as a browser starts it. */
function ask(caller: string, calls: [op: string, args: object][], node = NODE) {
  fs.writeFileSync(join(drive, "calls"), JSON.stringify(calls));
  const { output } = wine(
    `${node}\\node.exe`,
    "C:\\ask-host.cjs",
    `${HOME}\\companion.bat`,
    caller,
  );
  return JSON.parse(output);
}

const CHROME = `chrome-extension://${CHROMIUM_ID}/`;

test("connect registers each browser's key, and doctor reaches the companion", () => {
  for (const vendor of ["Google\\Chrome", "Microsoft\\Edge", "Vivaldi", "Mozilla", "LibreWolf"]) {
    const key = `HKCU\\Software\\${vendor}\\NativeMessagingHosts\\baleen.companion`;
    expect(wine("reg", "query", key).output).toContain("baleen.companion.json");
  }
  expect(baleen("doctor").output).toMatch(/ok +Registration: Chrome.*\r?\nok +Companion: version/);
});

test("an entry is filed, found and taken back", () => {
  const sent = request("Sea/R&D 100%.md", "Links");
  const [{ result }] = ask(CHROME, [["insert", sent]]);
  expect(fs.readFileSync(join(onDrive(NOTES), sent.file), "utf8")).toContain(sent.id);
  expect(baleen("search", "--mode", "words", "whale").output).toContain("How whales feed");
  const undo = { id: sent.id, file: sent.file, receipt: result.receipt, force: false };
  expect(ask(FIREFOX_ID, [["remove", undo]])).toMatchObject([{ result: "removed" }]);
});

test.each([CHROME, FIREFOX_ID])(
  "code.cmd opens a note with signs in its name for %s",
  async (caller) => {
    expect(baleen("set", "editor", "code").output).toContain("code.cmd");
    const file = "a & echo b ^ (c) é!.md";
    fs.writeFileSync(join(onDrive(NOTES), file), "");
    fs.rmSync(join(drive, "opened"), { force: true });
    expect(ask(caller, [["openEntry", { file, line: 3 }]])).toMatchObject([{ result: null }]);
    await expect
      .poll(() => JSON.parse(fs.readFileSync(join(drive, "opened"), "utf8")))
      .toEqual(["--goto", `${NOTES}\\${file}:3`]);
  },
);

test("the launcher outlives the Node and the package that it was made with", () => {
  const later = "C:\\Program Files\\nodejs";
  const moves = [
    [onDrive(NODE), onDrive(later)],
    [join(drive, "baleen"), join(drive, "gone")],
  ];
  moves.forEach(([from, to]) => fs.renameSync(from, to));
  onTestFinished(() => moves.forEach(([from, to]) => fs.renameSync(to, from)));
  expect(ask(CHROME, [["hello", {}]], later)).toMatchObject([{ result: { notes: NOTES } }]);
});

test("disconnect takes the keys away", () => {
  expect(baleen("disconnect").output).toContain("Disconnected from Chrome");
  const key = "HKCU\\Software\\Mozilla\\NativeMessagingHosts\\baleen.companion";
  expect(wine("reg", "query", key).status).toBe(1);
});
