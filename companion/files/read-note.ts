import type { BigIntStats } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { Refusal } from "../../lib/notes/refusal";
import type { Notes } from "../config";
import { bufferOf, type OpenBuffer } from "../emacs/buffer";
import { explainFileError, ifPresent } from "./file-error";
import { type Note, toNote } from "./note";
import { resolveNote } from "./resolve-note";

export const MAX_NOTE_BYTES = 256 * 1024 * 1024;

export interface Loaded {
  note: Note;
  stats?: BigIntStats;
}

export async function loadFile(path: string, file: string): Promise<Loaded> {
  const stats = await ifPresent(stat(path, { bigint: true }));
  if (stats && !stats.isFile()) throw new Refusal(`${file} is a folder or device, not a file.`);
  if (stats && stats.size > MAX_NOTE_BYTES) {
    throw new Refusal(`${file} is larger than the limit of 256 MB. Split it, or use another file.`);
  }
  return { note: toNote(file, stats && (await ifPresent(readFile(path)))), stats };
}

/** A note as the user sees it: its buffer in Emacs if that has unsaved changes, else its file. */
export async function loadNote(
  path: string,
  file: string,
  buffer: OpenBuffer | "busy" | undefined,
): Promise<Loaded> {
  if (buffer !== "busy" && buffer?.text) {
    return { note: { ...toNote(file, buffer.text), edits: [], standing: "unsaved" } };
  }
  const { note, stats } = await loadFile(path, file);
  if (buffer === "busy") return { note: { ...note, standing: "written" }, stats };
  return { note: buffer ? { ...note, edits: [] } : note, stats };
}

export async function readNote(notes: Notes, file: string, patience?: number): Promise<Note> {
  try {
    const path = await resolveNote(notes, file);
    return (await loadNote(path, file, await bufferOf(notes, path, patience))).note;
  } catch (error) {
    throw explainFileError(file, error);
  }
}
