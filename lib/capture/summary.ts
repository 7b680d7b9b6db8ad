import { connectionProblem } from "../delivery/connection";
import { db } from "../store/database";
import { knownNotesFolder } from "../store/settings";
import type { Capture, CaptureSummary } from "./capture";

export async function summarise(capture: Capture): Promise<CaptureSummary> {
  const { id, kind, url, title, capturedAt, destination, warning, state } = capture;
  const summary = { id, kind, url, title, capturedAt, destination, warning, state };
  if (state === "filed") return summary;
  if (!(await knownNotesFolder.get())) return { ...summary, state: "saved" };
  const row = await db.outbox.get({ captureId: id });
  return { ...summary, problem: connectionProblem() || row?.problem };
}
