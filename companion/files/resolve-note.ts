import { lstat, readlink, realpath, stat } from "node:fs/promises";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { formatOf } from "../../lib/core/notes/format";
import { type FileKind, notePath } from "../../lib/core/notes/note-path";
import { Refusal } from "../../lib/core/refusal";
import type { Notes } from "../config";
import { ifPresent } from "./file-error";

/** The notes folder's real path. It is never created here: its disk may just be unplugged. */
export async function notesRoot({ folder }: Notes): Promise<string> {
  if (!(await ifPresent(stat(folder)))?.isDirectory()) {
    throw new Refusal(
      `The notes folder ${folder} is missing. If its drive is unplugged, plug it in. If you moved ` +
        "it, open Notes folder in Baleen’s settings, or run baleen connect --notes DIR.",
    );
  }
  return realpath(folder);
}

/** Follows symbolic links as far as they lead, also to a file that does not exist yet. */
async function follow(path: string): Promise<string> {
  const real = await ifPresent(realpath(path));
  if (real) return real;
  const folder = await follow(dirname(path));
  // A folder that was synced from macOS may spell accents in the other normal form.
  for (const name of new Set(["NFC", "NFD"].map((form) => basename(path).normalize(form)))) {
    const found = await ifPresent(lstat(join(folder, name)));
    if (found?.isSymbolicLink()) return follow(resolve(folder, await readlink(join(folder, name))));
    if (found) return join(folder, name);
  }
  return join(folder, basename(path));
}

/** A path from a folder with forward slashes, if it lies inside. */
export function pathInside(folder: string, path: string): string | undefined {
  const inside = relative(folder, path);
  return isAbsolute(inside) || inside.split(sep)[0] === ".."
    ? undefined
    : inside.split(sep).join("/");
}

/** The folder that holds a destination, and its path there. Only an allowed one is absolute. */
function placeOf(notes: Notes, file: string, kind?: FileKind): { folder: string; inside: string } {
  for (const folder of isAbsolute(file) ? (notes.allowed ?? []) : []) {
    const inside = pathInside(folder, file);
    if (inside) return { folder, inside: notePath(inside, kind) };
  }
  return { folder: notes.folder, inside: notePath(file, kind) };
}

/** A destination's file in its plain spelling. Refuses one that Baleen may not write. */
export function destinationPath(notes: Notes, file: string): string {
  const { folder, inside } = placeOf(notes, file);
  return isAbsolute(file) ? join(folder, inside) : inside;
}

/** The real path of a note. Links that the user made are followed, but never into `.git`. */
export async function resolveNote(notes: Notes, file: string, kind?: FileKind): Promise<string> {
  const { folder, inside } = placeOf(notes, file, kind);
  const root = await notesRoot({ ...notes, folder });
  const path = await follow(join(root, inside));
  const parts = relative(root, path).split(sep);
  if (parts.some((part) => part.toLowerCase() === ".git")) {
    throw new Refusal(`${file} is a link into .git, where Baleen never writes.`);
  }
  if (kind === "bibliography") {
    if (!/\.bib$/i.test(path))
      throw new Refusal(`${file} is a link to ${path}, which is no .bib file.`);
  } else if (!formatOf(path) && !/\.txt$/i.test(path)) {
    throw new Refusal(`${file} is a link to ${path}, which is not a Markdown, Org or text file.`);
  }
  const leaves = parts[0] === "..";
  if (leaves && !(await ifPresent(stat(dirname(path))))) {
    const linkedFolder = await ifPresent(stat(join(root, inside.split("/")[0] ?? "")));
    if (!linkedFolder) throw new Refusal(`${file} links to ${path}, whose folder is missing.`);
  }
  return path;
}
