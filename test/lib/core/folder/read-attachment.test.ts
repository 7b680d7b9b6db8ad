import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ask, notesFolder } from "./hosts";

const gif = (name: string) => `GIF89a${name}`;
const FILES = [
  "Trips/map.gif",
  "Trips/img/map.gif",
  "map.gif",
  "assets/Café menu.GIF",
  ".hidden/secret.gif",
];

function vault(more: Record<string, string> = {}) {
  const { notes } = notesFolder({
    ...Object.fromEntries(FILES.map((file) => [file, gif(file)])),
    ...more,
  });
  const read = async (from: string, target: string) => {
    const found = await ask(notes, "readAttachment", { from, target });
    return found && Buffer.from(found.base64, "base64").toString().slice(6);
  };
  return { notes, read };
}

test.each([
  ["Trips/Oslo.md", "map.gif", "Trips/map.gif"],
  ["Trips/Oslo.md", "./img/map.gif", "Trips/img/map.gif"],
  ["Trips/Oslo.md", "../map.gif", "map.gif"],
  ["Trips/Old/Rome.md", "Trips/img/map.gif", "Trips/img/map.gif"],
  ["Home.md", "img\\map.gif", "Trips/img/map.gif"],
  ["Trips/Oslo.md", "cafe\u0301 menu.gif", "assets/Café menu.GIF"],
  ["Home.md", "other/map.gif", null],
  ["Home.md", ".hidden/secret.gif", null],
  ["Home.md", "", null],
])("in %s, %j is %s", async (from, target, file) => {
  expect(await vault().read(from, target)).toBe(file);
});

test("nothing but a picture inside the folder is given", async () => {
  const { notes, read } = vault({ "diary.md": "GIF89a", "fake.png": "words" });
  writeFileSync(join(notes.folder, "../outside.gif"), gif("outside"));
  expect(await read("Home.md", "../outside.gif")).toBe(null);
  expect(await read("Home.md", "diary.md")).toBe(null);
  await expect(read("Home.md", "fake.png")).rejects.toThrow("fake.png is not a plain image");
});
