import { accessSync, type BigIntStats, constants } from "node:fs";
import type { Change } from "../../lib/core/folder/folder";
import type { FileKind } from "../../lib/core/notes/note-path";
import { Refusal } from "../../lib/core/refusal";
import type { Notes } from "../config";
import { bufferOf, editBuffer } from "../emacs/buffer";
import { liveLock } from "../emacs/lock-file";
import { explainFileError, whileHeld } from "./file-error";
import { withLock } from "./lock";
import { keepsChanging, type Note } from "../../lib/core/folder/note";
import { loadNote } from "./read-note";
import { resolveNote } from "./resolve-note";
import { type Room, withSpareRoom } from "./spare-room";
import { becomesCalm, TO_READ, TO_SHORTEN } from "./writing/calm";
import { clearDraft } from "./writing/create-file";
import { mend } from "./writing/mend";
import { statsOf } from "./writing/version";
import { growthOf, writeNote } from "./writing/write-note";

const TRIES = 5;

/** Root may write to anything, so the mode is looked at too. */
function assertWritable(path: string, stats: BigIntStats): void {
  if (!(Number(stats.mode) & 0o222)) throw Object.assign(new Error(), { code: "EACCES" });
  accessSync(path, constants.W_OK);
}

/** Gives nothing, with nothing changed, when the user or another program came between. */
async function tryUpdate<T>(
  notes: Notes,
  { path, file, room }: { path: string; file: string; room: Room },
  change: (note: Note) => Change<T>,
): Promise<{ result: T } | undefined> {
  await becomesCalm(path, statsOf(path)?.size ? TO_READ : TO_SHORTEN);
  const seen = await bufferOf(notes, path);
  const { note: before, stats } = loadNote(path, file, seen, room);
  const { note, result } = change(before);
  if (!note) return { result };
  const buffer = seen === "busy" ? undefined : seen;
  const edit = { path, edits: note.facts.edits ?? [] };
  if (buffer?.text) return (await editBuffer(notes, buffer, edit)) ? { result } : undefined;
  const locked = liveLock(path, file);
  if (locked) throw new Refusal(locked);
  if (stats) assertWritable(path, stats);
  if (growthOf(note) < 0 && !(await becomesCalm(path, TO_SHORTEN))) throw keepsChanging(file);
  const write = (): Promise<boolean> => writeNote(path, stats, note);
  return (await (buffer ? editBuffer(notes, buffer, edit, write) : write()))
    ? { result }
    : undefined;
}

/** Two names of one file must take turns too. */
function withLocks<T>(path: string, work: () => Promise<T>): Promise<T> {
  return withLock(path, () => {
    const { nlink = 1n, dev, ino } = statsOf(path) ?? {};
    return nlink > 1 ? withLock(`the file ${dev} ${ino}`, work) : work();
  });
}

/**
 * Applies a change whole or not at all, through Emacs if it has the file open. If the text changes
 * meanwhile, the change is made again on top.
 */
export async function updateNote<T>(
  notes: Notes,
  file: string,
  change: (note: Note) => Change<T>,
  kind?: FileKind,
): Promise<T> {
  const update = async (path: string, room: Room): Promise<T> => {
    await mend(path);
    clearDraft(path);
    for (let tries = 0; tries < TRIES; tries++) {
      const done = await tryUpdate(notes, { path, file, room }, change);
      if (done) return done.result;
    }
    throw keepsChanging(file);
  };
  try {
    return await whileHeld(async () => {
      const path = await resolveNote(notes, file, kind);
      return withLocks(path, () => withSpareRoom((room) => update(path, room)));
    });
  } catch (error) {
    throw explainFileError(file, error);
  }
}
