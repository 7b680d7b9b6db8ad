import fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { insertEntry } from "../../../lib/core/folder/changes/insert-entry";
import { listNotes, type PassedOver } from "../../../lib/core/folder/list-notes";
import { notesFolder, request } from "./notes-folder";

// Windows has no such modes, and makes a link only with a privilege.
test("the mode stays, and a read-only file is refused", async () => {
  const { notes, path, read } = notesFolder({ "a.md": "", "b.md": "" });
  fs.chmodSync(path("a.md"), 0o640);
  fs.chmodSync(path("b.md"), 0o444);
  await insertEntry(notes, request("a.md", ""));
  expect(fs.statSync(path("a.md")).mode & 0o777).toBe(0o640);
  await expect(insertEntry(notes, request("b.md", ""))).rejects.toThrow("b.md is read-only");
  expect(read("b.md")).toBe("");
});

test("a folder that may not be read is named, and stops nothing", async () => {
  const { notes, outside, path } = notesFolder({ "a/1.md": "", "b/2.md": "", "c/3.md": "" });
  fs.chmodSync(outside, 0o755);
  fs.chmodSync(path("b"), 0);
  const passedOver: PassedOver[] = [];
  // Root may read anything.
  const isRoot = process.geteuid!() === 0;
  if (isRoot) process.seteuid!("nobody");
  const listed = await listNotes(notes, passedOver).finally(() => {
    if (isRoot) process.seteuid!(0);
    fs.chmodSync(path("b"), 0o755);
  });
  expect(listed.map(({ file }) => file)).toEqual(["a/1.md", "c/3.md"]);
  expect(passedOver).toEqual([{ file: "b/", cause: "the folder may not be read" }]);
});

test("the user's links are followed and stay links", async () => {
  const { notes, outside, path } = notesFolder();
  fs.mkdirSync(join(outside, "work"));
  fs.symlinkSync("../work", path("work"));
  fs.symlinkSync("../later.md", path("a.md"));
  for (const file of ["a.md", "a.md", "work/new/b.md"]) await insertEntry(notes, request(file, ""));
  expect(fs.lstatSync(path("a.md")).isSymbolicLink()).toBe(true);
  expect(fs.readFileSync(join(outside, "later.md"), "utf8").match(/baleen:/g)).toHaveLength(2);
  expect(fs.existsSync(join(outside, "work/new/b.md"))).toBe(true);
});

test.each(["../a.md", "/tmp/a.md", ".git/a.md", "hook.md", "gone/a.md", "secret.md", "a.sh"])(
  "nothing is written through %s",
  async (file) => {
    const { notes, outside, path, read } = notesFolder({ ".git/config": "", "s.org.gpg": "" });
    fs.symlinkSync(".git/config", path("hook.md"));
    fs.symlinkSync("s.org.gpg", path("secret.md"));
    fs.symlinkSync("../unplugged/disk", path("gone"));
    await expect(insertEntry(notes, request(file, ""))).rejects.toThrow(file);
    expect(fs.readdirSync(outside)).toEqual(["notes"]);
    expect(read(".git/config") + read("s.org.gpg")).toBe("");
  },
);
