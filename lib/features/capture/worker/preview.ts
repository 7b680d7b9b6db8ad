import { shapeOf } from "../../../core/notes/marker";
import { shorten } from "../../../core/notes/one-line";
import { templateText } from "../../../core/notes/template/presets";
import type { Plugins } from "../../../core/notes/vault/plugins";
import type { CaptureRequest } from "../../../core/protocol/capture-request";
import { orgProtocolAddress } from "../../../core/routing/org-protocol";
import type { Destination } from "../../../core/routing/rule";
import { ask } from "../../../platform/hosts/ask";
import { recentConnection } from "../../../platform/hosts/connection";
import { t } from "../../../platform/strings";
import type { Capture } from "../capture";
import { partsOf, textOfPart } from "../part";
import { formatFor, placedEntry } from "../render";
import { guardFor, pluginsOf } from "./delivery/vault";
import { type Draft, draftCapture } from "./draft";
import { isWaiting } from "./duplicate";
import { gather, type Gathered } from "./gather";
import { type Known, learnOf, meet, type Meeting } from "./meet-page";
import { countWords, readingView, type ReadingView } from "./reading-view";

const MAX_PREVIEW = 200_000;

let last: { key: string; gathered: Promise<Gathered> } | undefined;

/** One popup asks again at each keystroke; its page is read once for each kind. */
async function draftFor(request: CaptureRequest): Promise<Draft> {
  const key = JSON.stringify([
    request.id,
    request.tabId,
    request.frameId,
    request.kind,
    request.url,
  ]);
  if (last?.key !== key) last = { key, gathered: gather(request) };
  return draftCapture(await last.gathered, request, undefined, true);
}

/** What a request would capture and where, without waiting for its file to be read. */
export async function previewRoute(
  request: CaptureRequest,
): Promise<Pick<Draft, "capture" | "chooser" | "situation" | "target"> & { canSchedule: boolean }> {
  const { capture, chooser, situation, target } = await draftFor(request);
  const isHeading = shapeOf(templateText(capture.template, "org"), "org") === "heading";
  return {
    capture,
    chooser,
    situation,
    target,
    canSchedule: formatFor(capture) === "org" && isHeading,
  };
}

/** What only the notes folder knows of a place. */
async function lookAt(destination: Destination): Promise<[level?: number, plugins?: Plugins]> {
  if ((await recentConnection()).state !== "connected") return [];
  return Promise.all([
    ask("level", destination).catch(() => undefined),
    pluginsOf(destination.file).catch(() => undefined),
  ]);
}

async function entryText({ capture, body }: Pick<Draft, "capture" | "body">): Promise<string> {
  if (capture.handOver) return orgProtocolAddress(capture.handOver, { ...capture, body });
  const [level, plugins] = await lookAt(capture.destination);
  return placedEntry({ ...capture, body }, level, plugins && guardFor(capture, plugins));
}

/** The text that a request would insert, at the level that it would have in its file. */
export async function previewEntry(request: CaptureRequest): Promise<string> {
  return shorten(await entryText(await draftFor(request)), MAX_PREVIEW);
}

async function partText({ capture, note }: Meeting, body: string): Promise<string> {
  const [, plugins] = await lookAt(capture.destination);
  const format = formatFor(capture);
  const { id = capture.id, topHeading = format === "md" ? 2 : 1 } = note ?? {};
  const guard = plugins && guardFor(capture, plugins);
  const { file } = capture.destination;
  return partsOf({ ...capture, body }, { id, file, format, topHeading, guard })
    .map(textOfPart)
    .join("\n");
}

export interface NotePreview {
  /** The kind that was asked for. */
  kind: CaptureRequest["kind"];
  capture: Capture;
  /** The Markdown that the user may edit, and its length. */
  body: string;
  words: number;
  /** What is written: a new entry, or the part that joins the page's. */
  source: string;
  reading: ReadingView;
  writesProperties: boolean;
  page: Pick<Meeting, "note" | "duplicate" | "canUpdate"> & { waits: boolean };
}

let lastKnown: { key: string; known: Promise<Known> } | undefined;

/** `changes` rises when something is stored. Until then the notes are asked about a page once. */
export async function previewNote(
  request: CaptureRequest,
  isSeparate: boolean,
  changes: number,
): Promise<NotePreview> {
  const draft = await draftFor(request);
  const { url, canonical } = draft.capture;
  const key = JSON.stringify([request.id, url, changes]);
  if (lastKnown?.key !== key) lastKnown = { key, known: learnOf({ url, canonical }, url !== "") };
  const known = await lastKnown.known;
  const meeting = meet(draft, request, known);
  const { note, duplicate, canUpdate } = meeting;
  const { body } = draft;
  const part = note && !isSeparate ? await partText(meeting, body) : undefined;
  const capture = part === undefined ? draft.capture : meeting.capture;
  const source = part ?? (await entryText(draft));
  const format = capture.handOver ? "md" : formatFor(capture);
  return {
    kind: request.kind,
    capture,
    body,
    words: countWords(body),
    source: shorten(source, MAX_PREVIEW),
    reading: readingView(source.trim() ? source : t("previewNothing"), format),
    writesProperties:
      part === undefined &&
      /\b(author|published|description)\b/.test(templateText(capture.template, format)),
    page: {
      note,
      duplicate,
      canUpdate,
      waits: Boolean(note ?? duplicate) && !note?.id && (await isWaiting(url)),
    },
  };
}
