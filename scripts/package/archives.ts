import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { zipSync } from "fflate";
import type { Family } from "../../companion/browser/find-browser";
import { extensionFolder, packageFile } from "../../companion/built-files";
import { filesIn, ROOT, sourceFiles } from "../sources.js";

type Files = Record<string, Uint8Array>;

/** One time for every file, so that the same files always give the same zip. */
const MODIFIED = new Date(2000, 0, 1);

function readAll(folder: string, files: string[] = filesIn(folder)): Files {
  return Object.fromEntries(files.map((file) => [file, readFileSync(join(folder, file))]));
}

const extension = (family: Family): Files => readAll(extensionFolder(family));

/** The Chrome Web Store refuses a new item that has a key, and gives it an id of its own. */
function withoutKey(files: Files): Files {
  const manifest = JSON.parse(new TextDecoder().decode(files["manifest.json"])) as object;
  const keyless = JSON.stringify({ ...manifest, key: undefined });
  return { ...files, "manifest.json": new TextEncoder().encode(keyless) };
}

export const ARCHIVES = {
  chromium: () => extension("chromium"),
  firefox: () => extension("firefox"),
  source: () => ({
    "README.md": readFileSync(join(ROOT, "scripts/package/for-reviewers.md")),
    ...readAll(ROOT, sourceFiles()),
  }),
  "chrome-web-store": () => withoutKey(extension("chromium")),
} satisfies Record<string, () => Files>;
export type Archive = keyof typeof ARCHIVES;

export function writeArchive(name: Archive): string {
  const path = packageFile(name);
  const draft = `${path}.${process.pid}`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(draft, zipSync(ARCHIVES[name](), { mtime: MODIFIED }));
  renameSync(draft, path);
  return path;
}
