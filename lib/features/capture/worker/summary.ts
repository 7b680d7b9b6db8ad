import { appAddress } from "../../../core/notes/vault/app-address";
import { lastConnection } from "../../../platform/hosts/connection";
import { hasNotesFolder, knownApp } from "../../../platform/store/notes-folder";
import type { Capture, CaptureSummary } from "../capture";
import { db } from "../store/database";
import { emptyOutbox } from "./delivery/outbox";

export async function summarise(capture: Capture): Promise<CaptureSummary> {
  const { id, kind, url, title, capturedAt, destination, warning, notices, state } = capture;
  const summary = {
    id,
    kind,
    url,
    title,
    capturedAt,
    destination,
    warning,
    notices,
    state,
    isPdf: capture.isPdf,
    addedTo: capture.added?.to,
  };
  // Someone is looking, so it is time to ask whether the buffer has been saved.
  if (state === "unsaved") void emptyOutbox();
  if (state === "handed") return summary;
  if (state !== "waiting") {
    const isInApp = Boolean(appAddress(await knownApp.get(), destination.file));
    return { ...summary, canOpen: isInApp || lastConnection()?.hasEditor };
  }
  const hasFolder = await hasNotesFolder();
  if (!hasFolder && !capture.handOver) return { ...summary, state: "saved" };
  const row = await db.outbox.get({ captureId: id });
  const { problem, mend } = (hasFolder && lastConnection()) || {};
  return { ...summary, problem: problem || row?.problem, mend };
}
