import { createHash } from "node:crypto";
import fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { registrations } from "../../../companion/connect/known-browsers";
import { launcherScript } from "../../../companion/connect/launcher";
import { CHROMIUM_ID, CHROMIUM_KEY, FIREFOX_ID } from "../../../lib/identity";
import { notesFolder } from "../files/notes-folder";
import { runBaleen } from "../run-baleen";

test("doctor, connect, doctor, disconnect", async () => {
  const home = join(notesFolder().outside, "it's my $HOME");
  fs.mkdirSync(home);
  const before = await runBaleen(home, ["doctor"]);
  expect(before.status).toBe(1);
  expect(before.stdout).toMatch(/PROBLEM +Notes folder: none.*\n +Fix: .*baleen connect --notes/);

  expect((await runBaleen(home, ["connect", "--notes", "~/my notes"])).status).toBe(0);
  const manifest = (folder: string) =>
    JSON.parse(fs.readFileSync(join(home, folder, "baleen.companion.json"), "utf8"));
  expect(manifest(".mozilla/native-messaging-hosts").allowed_extensions).toEqual([FIREFOX_ID]);
  for (const browser of [
    "google-chrome",
    "chromium",
    "BraveSoftware/Brave-Browser",
    "microsoft-edge",
  ]) {
    const { allowed_origins } = manifest(`.config/${browser}/NativeMessagingHosts`);
    expect(allowed_origins).toEqual([`chrome-extension://${CHROMIUM_ID}/`]);
  }
  expect(await runBaleen(home, ["doctor"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("answers"),
  });

  fs.renameSync(join(home, "my notes"), join(home, "moved"));
  expect((await runBaleen(home, ["doctor"])).stdout).toContain("my notes is missing");

  expect((await runBaleen(home, ["disconnect"])).status).toBe(0);
  expect(fs.readdirSync(home).sort()).toEqual([".local", "moved"]);
  expect((await runBaleen(home, ["disconnect"])).stdout).toBe("No browser was connected.\n");
});

test("knows the places on macOS and Windows", () => {
  const mac = registrations({ platform: "darwin", home: "/Users/u", data: "" });
  expect(mac.map(({ manifest }) => manifest)).toEqual(
    ["Google/Chrome", "Chromium", "BraveSoftware/Brave-Browser", "Microsoft Edge", "Mozilla"].map(
      (name) =>
        `/Users/u/Library/Application Support/${name}/NativeMessagingHosts/baleen.companion.json`,
    ),
  );
  expect(registrations({ platform: "win32", home: "", data: "C:\\B" }).at(-1)).toMatchObject({
    manifest: "C:\\B\\firefox\\baleen.companion.json",
    registryKey: "HKCU\\Software\\Mozilla\\NativeMessagingHosts\\baleen.companion",
  });
  expect(launcherScript("win32", ["C:\\a b\\node.exe", "100%"])).toContain(
    '"C:\\a b\\node.exe" "100%%" %*',
  );
});

test("the Chromium id is the key's", () => {
  const hex = createHash("sha256").update(Buffer.from(CHROMIUM_KEY, "base64")).digest("hex");
  expect(
    [...hex.slice(0, 32)].map((digit) => "abcdefghijklmnop"[parseInt(digit, 16)]).join(""),
  ).toBe(CHROMIUM_ID);
});

test.each([
  [["clip"], "Name an address"],
  [["clip", "a.html", "--kind", "all"], "Allowed choices"],
  [["clip", "a.html", "--rules", "none.json"], "no such file"],
  [["clip", "a.html", "--rules", "r.json", "--file", "a.md"], "cannot be used with"],
  [["clip", "a.html", "--notes", "n", "--file", "../a.md"], "leaves the notes folder"],
  [["clip", "https://example.org/", "--url", "https://example.org/"], "needs a file"],
  [["connect"], "--notes"],
  [["clap"], "Did you mean clip"],
])("baleen %j is a wrong call", async (args, message) => {
  const { notes, list } = notesFolder();
  const run = await runBaleen(notes.folder, args);
  expect(run).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  expect(list()).toEqual([]);
});

test.each(["open", "connect", "disconnect", "doctor", "clip"])(
  "baleen %s has help",
  async (command) => {
    const run = await runBaleen(notesFolder().notes.folder, [command, "--help"]);
    expect(run).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`Usage: baleen ${command}`),
    });
  },
);
