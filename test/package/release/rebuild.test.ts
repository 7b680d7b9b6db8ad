import { createHash } from "node:crypto";
import fs from "node:fs";
import { dirname, join, relative } from "node:path";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { writeArchive } from "../../../scripts/package/archives";
import { npm, scratchFolder } from "../run";

const folder = scratchFolder();
const hash = (bytes: Uint8Array) => createHash("sha256").update(bytes).digest("hex");
const entriesOf = (zip: string) => Object.entries(unzipSync(fs.readFileSync(zip)));
const hashesOf = (zip: string) => entriesOf(zip).map(([name, bytes]) => `${name} ${hash(bytes)}`);

test("a reviewer's rebuild from the source archive gives the same Firefox zip", async () => {
  for (const [name, bytes] of entriesOf(writeArchive("source"))) {
    fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
    fs.writeFileSync(join(folder, name), bytes);
  }
  const [, commands] = /```sh\n([^]*?)\n```/.exec(
    fs.readFileSync(join(folder, "README.md"), "utf8"),
  )!;
  for (const command of commands!.split("\n")) await npm(folder, ...command.split(" ").slice(1));

  const ours = writeArchive("firefox");
  const theirs = join(folder, relative(".", ours));
  expect(hashesOf(theirs)).toEqual(hashesOf(ours));
  expect(hash(fs.readFileSync(theirs))).toBe(hash(fs.readFileSync(ours)));
});
