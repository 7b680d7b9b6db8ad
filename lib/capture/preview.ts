import { ask } from "../delivery/companion";
import { recentConnection } from "../delivery/connection";
import { shorten } from "../notes/one-line";
import type { Destination } from "../routing/rule";
import { type Draft, draftCapture } from "./draft";
import { gather, type Gathered } from "./gather";
import { placedEntry } from "./render";
import type { CaptureRequest } from "./request";

const MAX_PREVIEW = 200_000;

let last: { key: string; gathered: Promise<Gathered> } | undefined;

/** One popup asks again at each keystroke; its page is read once for each kind. */
async function draftFor(request: CaptureRequest): Promise<Draft> {
  const key = JSON.stringify([request.id, request.tabId, request.frameId, request.kind]);
  if (last?.key !== key) last = { key, gathered: gather(request) };
  return draftCapture(await last.gathered, request);
}

/** What a request would capture and where, without waiting for the companion. */
export async function previewRoute(
  request: CaptureRequest,
): Promise<Pick<Draft, "capture" | "chooser">> {
  const { capture, chooser } = await draftFor(request);
  return { capture, chooser };
}

async function levelAt(destination: Destination): Promise<number | undefined> {
  if ((await recentConnection()).state !== "connected") return undefined;
  return ask("level", destination).catch(() => undefined);
}

/** The text that a request would insert, at the level that it would have in its file. */
export async function previewEntry(request: CaptureRequest): Promise<string> {
  const { capture, body } = await draftFor(request);
  const level = await levelAt(capture.destination);
  return shorten(placedEntry({ ...capture, body }, level), MAX_PREVIEW);
}
