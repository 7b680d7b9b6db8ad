import type { Kind } from "../../../core/notes/clip";
import type { Destination } from "../../../core/routing/rule";
import { ask } from "../../../platform/hosts/ask";
import { recentConnection } from "../../../platform/hosts/connection";
import { hasNotesFolder } from "../../../platform/store/notes-folder";
import { withinTime } from "../../../platform/within-time";
import type { Capture } from "../capture";
import { capturesOf } from "../store/captures";
import { isNoteOfOtherPage } from "./template/other-page";

export const PATIENCE_MS = 3000;

/** A page can give any number of quotes and images. */
export function isWholePage(kind: Kind): boolean {
  return kind === "link" || kind === "article" || kind === "page";
}

/** Whether a capture of this page is on its way to the notes, and not there yet. */
export async function isWaiting(url: string): Promise<boolean> {
  const waits = ({ kind, state }: Capture): boolean => isWholePage(kind) && state === "waiting";
  return (await hasNotesFolder()) && (await capturesOf(url)).some(waits);
}

async function askNotes(url: string, likely?: string[]): Promise<Destination | null | undefined> {
  if ((await recentConnection()).state !== "connected") return undefined;
  const found = await ask("findAddress", { url, likely });
  if (found && (await isNoteOfOtherPage(found.file, [url]))) return null;
  return found && { file: found.file, heading: found.heading };
}

/**
 * Where an address is kept already. The notes have the last word, since the user may have filed
 * it by hand or deleted its entry; without them the store answers.
 */
export async function findDuplicate(url: string, patient = false): Promise<Destination | null> {
  // The store's transaction starts first: a capture that is delivered meanwhile is then still seen.
  const stored = capturesOf(url);
  const look = (likely: string[]): ReturnType<typeof askNotes> =>
    (patient ? askNotes(url) : withinTime(askNotes(url, likely), PATIENCE_MS)).catch(
      () => undefined,
    );
  const answer = look([]);
  const earlier = (await stored).filter(({ kind }) => isWholePage(kind));
  const waiting = earlier.find(({ state }) => state === "waiting" || state === "unsaved");
  if (waiting) return waiting.destination;
  let inNotes = await answer;
  // A large folder answers from its index, which may not know yet of a capture just filed.
  if (inNotes === null && earlier.length && !patient) {
    inNotes = await look([...new Set(earlier.map(({ destination }) => destination.file))]);
  }
  // The notes are searched for web and file addresses only.
  if (inNotes !== undefined && /^(https?|file):/.test(url)) return inNotes;
  return earlier[0]?.destination ?? null;
}
