import { lstatSync } from "node:fs";
import { mkdir, realpath } from "node:fs/promises";
import { basename, dirname, join, relative, sep } from "node:path";
import { Refusal } from "../../lib/core/refusal";
import type { Notes } from "../config";
import { explainFileError, whileHeld } from "./file-error";
import { withLock } from "./lock";
import { notesRoot } from "./resolve-note";
import { createFile } from "./writing/create-file";

export async function addAttachment(notes: Notes, file: string, bytes: Uint8Array): Promise<void> {
  try {
    const root = await notesRoot(notes);
    await mkdir(join(root, dirname(file)), { recursive: true });
    const path = join(await realpath(join(root, dirname(file))), basename(file));
    if (relative(root, path).toLowerCase().split(sep).includes(".git")) {
      throw new Refusal(`${dirname(file)} is a link into .git, where Baleen never writes.`);
    }
    const write = (): unknown =>
      lstatSync(path, { throwIfNoEntry: false }) ?? createFile(path, bytes);
    await withLock(path, () => whileHeld(write));
  } catch (error) {
    throw explainFileError(file, error);
  }
}
