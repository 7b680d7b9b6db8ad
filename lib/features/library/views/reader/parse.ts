import { connect, type Remote } from "../../shelf/remote";
import type { NoteText, ReadNote } from "./note/read-note";
import type { Parser } from "./parse-thread";
import ParseThread from "./parse-thread?worker";

/** A parse that is still running after this is given up for the next entry's. */
const PATIENCE_MS = 500;

let thread: { worker: Worker; parser: Remote<Parser>; busySince: number } | undefined;

/** The user has turned to another entry. */
export function dropSlowParse(): void {
  if (!thread || Date.now() - thread.busySince <= PATIENCE_MS) return;
  thread.worker.terminate();
  thread = undefined;
}

/** Parses away from the page, so that no text, however long or odd, holds up typing. */
export async function parseAside(note: NoteText): Promise<ReadNote> {
  if (!thread) {
    const worker = new ParseThread();
    thread = { worker, parser: connect<Parser>(worker, () => ({})), busySince: Infinity };
  }
  const used = thread;
  used.busySince = Math.min(used.busySince, Date.now());
  return used.parser.readNote(note).finally(() => (used.busySince = Infinity));
}
