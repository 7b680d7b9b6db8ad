import { type Archive, ARCHIVES, writeArchive } from "./archives";

const USUAL: Archive[] = ["chromium", "firefox", "source"];

const isArchive = (name: string): name is Archive => Object.hasOwn(ARCHIVES, name);

const names = process.argv.slice(2);
if (names.every(isArchive)) {
  for (const name of names.length ? names : USUAL) console.log(writeArchive(name));
} else {
  console.error(`Name any of ${Object.keys(ARCHIVES).join(", ")}, or nothing for the first three.`);
  process.exitCode = 2;
}
