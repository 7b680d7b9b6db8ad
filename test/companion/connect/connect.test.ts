import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { registrations } from "../../../companion/connect/known-browsers";
import { CHROMIUM_ID, CHROMIUM_KEY } from "../../../lib/core/protocol/identity";
import { notesFolder } from "../files/notes-folder";
import { runBaleen } from "../run-baleen";

test("knows the places on macOS and Windows", () => {
  const mac = registrations({ platform: "darwin", home: "/Users/u", data: "" });
  expect(mac.map(({ manifest }) => manifest)).toEqual(
    expect.arrayContaining(
      [
        "Google/Chrome",
        "Google/Chrome Beta",
        "Microsoft Edge Dev",
        "Vivaldi",
        "LibreWolf",
        "Mozilla",
      ].map(
        (name) =>
          `/Users/u/Library/Application Support/${name}/NativeMessagingHosts/baleen.companion.json`,
      ),
    ),
  );
  expect(registrations({ platform: "win32", home: "", data: "C:\\B" }).at(-1)).toMatchObject({
    manifest: "C:\\B\\firefox\\baleen.companion.json",
    registryKey: "HKCU\\Software\\Mozilla\\NativeMessagingHosts\\baleen.companion",
  });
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
