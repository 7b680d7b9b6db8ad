// All that a build reads. It is JavaScript because the launcher needs it before anything is there.
import fs from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
const FOLDERS = ["companion", "entrypoints", "lib", "locales", "modules", "public", "scripts"];
const FILES = ["LICENSE", "package.json", "package-lock.json", "tsconfig.json", "wxt.config.ts"];

/** @type {(folder: string) => string[]} The files below a folder, with `/` in their paths. */
export const filesIn = (folder) =>
  fs
    .readdirSync(folder, { recursive: true })
    .map((file) => String(file).replaceAll("\\", "/"))
    .filter((file) => fs.statSync(join(folder, file), { throwIfNoEntry: false })?.isFile())
    .sort();

/** @type {() => string[]} */
export const sourceFiles = () => [
  ...FOLDERS.flatMap((folder) => filesIn(join(ROOT, folder)).map((file) => `${folder}/${file}`)),
  ...FILES,
];
