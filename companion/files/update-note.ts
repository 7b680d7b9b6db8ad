import { type BigIntStats, constants } from "node:fs";
import { access } from "node:fs/promises";
import { Refusal } from "../../lib/notes/refusal";
import type { Notes } from "../config";
import { bufferOf, editBuffer } from "../emacs/buffer";
import { liveLock } from "../emacs/lock-file";
import { explainFileError } from "./file-error";
import { withLock } from "./lock";
import type { Note } from "./note";
import { loadNote } from "./read-note";
import { replaceFile } from "./replace-file";
import { resolveNote } from "./resolve-note";

const TRIES = 5;

export interface Change<T> {
  /** Left out when nothing is to be written. With `exists` false, the file is removed. */
  note?: Note;
  result: T;
}

/** A rename would replace a read-only file too, and root may write to anything. */
async function assertWritable(path: string, stats: BigIntStats): Promise<void> {
  if (!(Number(stats.mode) & 0o222)) throw Object.assign(new Error(), { code: "EACCES" });
  await access(path, constants.W_OK);
}

/** Gives nothing, with nothing changed, when the user or another program came between. */
async function tryUpdate<T>(
  notes: Notes,
  { path, file }: { path: string; file: string },
  change: (note: Note) => Change<T>,
): Promise<{ result: T } | undefined> {
  const seen = await bufferOf(notes, path);
  const { note: before, stats } = await loadNote(path, file, seen);
  const { note, result } = change(before);
  if (!note) return { result };
  const buffer = seen === "busy" ? undefined : seen;
  const inBuffer =
    buffer &&
    ((draft?: string) => editBuffer(notes, buffer, { path, edits: note.edits ?? [], draft }));
  if (inBuffer && buffer.text) return (await inBuffer()) ? { result } : undefined;
  const locked = liveLock(path, file);
  if (locked) throw new Refusal(locked);
  if (stats) await assertWritable(path, stats);
  const bytes = note.exists ? note.bytes : undefined;
  return (await replaceFile(path, bytes, stats, inBuffer)) ? { result } : undefined;
}

/**
 * Applies a change atomically, through Emacs if it has the file open. If the text changes
 * meanwhile, the change is made again on top.
 */
export async function updateNote<T>(
  notes: Notes,
  file: string,
  change: (note: Note) => Change<T>,
): Promise<T> {
  try {
    const path = await resolveNote(notes, file);
    return await withLock(path, async () => {
      for (let tries = 0; tries < TRIES; tries++) {
        const done = await tryUpdate(notes, { path, file }, change);
        if (done) return done.result;
      }
      throw new Refusal(`${file} keeps changing while Baleen writes to it.`);
    });
  } catch (error) {
    throw explainFileError(file, error);
  }
}
