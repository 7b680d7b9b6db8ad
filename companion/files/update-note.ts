import { type BigIntStats, constants } from "node:fs";
import { access, readFile, stat } from "node:fs/promises";
import { Refusal } from "../../lib/notes/refusal";
import type { Notes } from "../config";
import { explainFileError, ifPresent } from "./file-error";
import { withLock } from "./lock";
import { type Note, toNote } from "./note";
import { replaceFile } from "./replace-file";
import { resolveNote } from "./resolve-note";

export const MAX_NOTE_BYTES = 256 * 1024 * 1024;
const TRIES = 5;

export interface Change<T> {
  /** Left out when nothing is to be written. With `exists` false, the file is removed. */
  note?: Note;
  result: T;
}

async function load(path: string, file: string): Promise<[Note, BigIntStats | undefined]> {
  const stats = await ifPresent(stat(path, { bigint: true }));
  if (stats && !stats.isFile()) throw new Refusal(`${file} is a folder or device, not a file.`);
  if (stats && stats.size > MAX_NOTE_BYTES) {
    throw new Refusal(`${file} is larger than the limit of 256 MB. Split it, or use another file.`);
  }
  return [toNote(file, stats && (await ifPresent(readFile(path)))), stats];
}

export async function readNote(notes: Notes, file: string): Promise<Note> {
  try {
    return (await load(await resolveNote(notes, file), file))[0];
  } catch (error) {
    throw explainFileError(file, error);
  }
}

/** A rename would replace a read-only file too, and root may write to anything. */
async function assertWritable(path: string, stats: BigIntStats): Promise<void> {
  if (!(Number(stats.mode) & 0o222)) throw Object.assign(new Error(), { code: "EACCES" });
  await access(path, constants.W_OK);
}

/** Applies a change atomically. If another program writes meanwhile, it is made again on top. */
export async function updateNote<T>(
  notes: Notes,
  file: string,
  change: (note: Note) => Change<T>,
): Promise<T> {
  try {
    const path = await resolveNote(notes, file);
    return await withLock(path, async () => {
      for (let tries = 0; tries < TRIES; tries++) {
        const [before, stats] = await load(path, file);
        const { note, result } = change(before);
        if (!note) return result;
        if (stats) await assertWritable(path, stats);
        if (await replaceFile(path, note.exists ? note.bytes : undefined, stats)) return result;
      }
      throw new Refusal(`${file} keeps changing while Baleen writes to it.`);
    });
  } catch (error) {
    throw explainFileError(file, error);
  }
}
