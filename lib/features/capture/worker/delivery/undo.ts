import type { NoteResults } from "../../../../core/protocol/notes";
import { Refusal } from "../../../../core/refusal";
import { CompanionAway } from "../../../../platform/companion/port";
import { ask } from "../../../../platform/hosts/ask";
import { formerFolder } from "../../../../platform/store/notes-folder";
import { t } from "../../../../platform/strings";
import type { Capture } from "../../capture";
import { deleteCapture } from "../../store/captures";
import { db } from "../../store/database";
import { uncite } from "../bibliography";
import { additionsTo, editedAddition, queueAgain, settled, takeBack, unfiled } from "./additions";
import { halfwayFileOf, holderOf, receiptOf } from "./holder";
import { betweenDeliveries, emptyOutbox } from "./outbox";
import { putInTrash } from "./trash";

interface Undoing {
  /** Remove it even if the user has edited it. */
  force: boolean;
  /** Keep it in the trash. Whatever is removed by force is kept anyway. */
  keep?: boolean;
}

/** Takes one copy of the entry out of the notes, once the trash has its text. */
async function takeOut(
  capture: Capture,
  file: string,
  { force, keep }: Undoing,
): Promise<NoteResults["remove"]> {
  const entry = { id: capture.id, file, receipt: receiptOf(capture, file) };
  if (!force && !keep) return ask("remove", { ...entry, force });
  const cutting = await ask("cutting", entry);
  const takeBack = await putInTrash(capture, cutting);
  if (!cutting) return "missing";
  try {
    const outcome = await ask("remove", { ...entry, force, kept: cutting.seal });
    if (outcome === "edited") await takeBack();
    return outcome;
  } catch (error) {
    // A write that failed halfway may be finished later, so only a look can tell.
    const isRefused = error instanceof Refusal && !(error instanceof CompanionAway);
    const now = isRefused ? await ask("cutting", entry).catch(() => null) : null;
    if (now?.entry === cutting.entry) await takeBack();
    throw error;
  }
}

/** An entry that is missing was deleted by hand, unless the notes folder has changed since. */
async function refuseIfLeftBehind({ state, capturedAt }: Capture): Promise<void> {
  const former = await formerFolder.get();
  if (state === "filed" && former && capturedAt < former.leftAt) {
    throw new Refusal(t("errorLeftBehind", former.name));
  }
}

/** Only what the capture added goes, and only as it was written. Brought back, it is added anew. */
async function undoAddition(capture: Capture, { keep }: Undoing): Promise<"undone"> {
  const outcome = await takeBack(capture);
  if (outcome === "edited") throw editedAddition(capture);
  if (outcome === "missing" && !keep) await refuseIfLeftBehind(capture);
  if (keep) await putInTrash(unfiled(capture), null);
  else await uncite(capture);
  await deleteCapture(capture.id);
  return "undone";
}

/** The note that a capture has overwritten is written again, if this browser wrote it. */
async function bringBack(id: string | undefined): Promise<void> {
  const earlier = id && (await db.captures.get(id));
  if (!earlier) return;
  await queueAgain(earlier, earlier.destination);
  void emptyOutbox();
}

/** Takes a capture out of its file and the store. */
export function undoCapture(id: string, how: Undoing): Promise<"undone" | "edited"> {
  return betweenDeliveries(async () => {
    const capture = await settled(id);
    if (capture.added) return undoAddition(capture, how);
    const file = await holderOf(capture);
    if (!file && how.keep) await putInTrash(capture, null);
    for (const each of [file, await halfwayFileOf(capture)]) {
      const outcome = each && (await takeOut(capture, each, how));
      if (outcome === "edited") return "edited";
      if (outcome === "missing" && !how.keep) await refuseIfLeftBehind(capture);
    }
    // What was added to the entry has gone with it.
    for (const { id: part, added } of await additionsTo(capture))
      if (added) await deleteCapture(part);
    // What goes to the trash may come back, and a note that was edited may be cited already.
    if (!how.keep && !how.force) await uncite(capture);
    await deleteCapture(id);
    if (!how.keep) await bringBack(capture.filed?.replaced);
    return "undone";
  });
}
