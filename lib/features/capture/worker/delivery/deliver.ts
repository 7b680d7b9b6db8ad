import { formatOf } from "../../../../core/notes/format";
import { shapeOf } from "../../../../core/notes/marker";
import { renderBody } from "../../../../core/notes/text/body";
import type { Guard } from "../../../../core/notes/text/inert";
import type { Filed } from "../../../../core/protocol/notes";
import type { OperationArgs } from "../../../../core/protocol/operations";
import { messageOf, Refusal } from "../../../../core/refusal";
import { CompanionAway } from "../../../../platform/companion/port";
import { ask } from "../../../../platform/hosts/ask";
import { announceChange } from "../../../../platform/store/changes";
import { markdownFor, sendAttachments } from "../../attachments";
import type { Capture } from "../../capture";
import { behaviorOf, inFormat, renderCapture } from "../../render";
import { type Body, db, type OutboxRow } from "../../store/database";
import { cite } from "../bibliography";
import { addLeftOut, addToNote } from "./add-to-note";
import { handOver } from "./hand-over";
import { guardFor, hasLiveText, headingFor, pluginsOf } from "./vault";
import { watchClosely } from "./watch";

const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 30_000;

export function backOff(tries: number): number {
  return Math.min(FIRST_RETRY_MS * 2 ** tries, LONGEST_RETRY_MS);
}

/** Only a refusal shows that nothing was written. */
export function isRefused(error: unknown): boolean {
  return error instanceof Refusal && !(error instanceof CompanionAway);
}

/** A capture as the notes' host takes it. Its images go ahead, and it may gain notices. */
export async function toRequest(
  capture: Capture,
  body: Body | undefined,
  plugins: Guard,
): Promise<OperationArgs<"insert">> {
  const { id, destination, newestFirst } = capture;
  await sendAttachments(body, destination.file);
  const whole = { ...capture, body: markdownFor(destination.file, body, plugins.app) };
  const entry = renderCapture(whole, guardFor(capture, plugins));
  return {
    ...{ id, file: destination.file, heading: headingFor(whole, plugins), newestFirst, entry },
    ...(capture.daily && { atEnd: true, ...capture.daily }),
    ...behaviorOf(capture, plugins),
    ...(plugins.app?.kind === "logseq" && { inGraph: true }),
  };
}

/** The bibliography goes first, as it settles the key that the entry names. */
export async function withCitation(capture: Capture): Promise<Capture> {
  const cited = await cite(capture);
  if (cited !== capture) await db.captures.put(cited);
  return cited;
}

/** A capture once the host has confirmed it. */
export function confirmed(capture: Capture, filed: Filed): Capture {
  const state = filed.standing === "unsaved" ? "unsaved" : "filed";
  const destination = { ...capture.destination, file: filed.file };
  const joining = filed.standing && capture.joining;
  return {
    ...capture,
    state,
    filed,
    destination,
    joining,
    joins: undefined,
    ...(capture.daily && { daily: { opening: "" } }),
  };
}

/** Clears the rows of delivered captures, and watches those that are not safe yet. */
export async function recordDelivered(captures: Capture[], positions: number[]): Promise<void> {
  const unsafe = captures.filter(({ filed }) => filed?.standing);
  if (unsafe.length) watchClosely();
  await db.transaction("rw", [db.captures, db.outbox, db.watched], () =>
    Promise.all([
      db.captures.bulkPut(captures),
      db.outbox.bulkDelete(positions),
      db.watched.bulkPut(unsafe.map(({ id }) => ({ captureId: id }))),
    ]),
  );
}

/** Adds a capture's later parts to its entry, unless that has them. */
async function withJoining(capture: Capture, filed: Filed): Promise<Filed> {
  const { id, joining = [], filed: earlier } = capture;
  if (!joining.length) return filed;
  const format = formatOf(filed.file) ?? "md";
  const guard = guardFor(capture, await pluginsOf(filed.file));
  const parts = joining.map(({ sign, markdown }) => {
    const footnotePrefix = `${crypto.randomUUID().slice(0, 8)}-`;
    return {
      sign,
      text: renderBody(markdown, format, { topHeading: "flat", footnotePrefix, guard }),
    };
  });
  // A receipt with no surroundings is from an insertion that found the entry there.
  const receipt = filed.receipt?.around ? filed.receipt : (earlier?.receipt ?? filed.receipt);
  return { ...filed, ...(await ask("extend", { id, file: filed.file, receipt, parts })) };
}

/** A fresh rendering of the note that a refiled capture began as. */
function ownNoteOf(
  capture: Capture,
  body: Body | undefined,
  plugins: Guard,
): OperationArgs<"move">["note"] {
  if (!capture.ownNote) return undefined;
  const { template, format } = capture.ownNote;
  const markdown = markdownFor(capture.destination.file, body, plugins.app);
  const text = renderCapture({ ...inFormat(capture, format), template, body: markdown }, plugins);
  return shapeOf(text, format) === "file" ? { format, text } : undefined;
}

/** `onFiled` is called once the file has the entry, which is so even if a later step fails. */
async function send(stored: Capture, row: OutboxRow, onFiled: () => void): Promise<Capture> {
  const capture = stored.joins ? await addToNote(stored, row) : stored;
  if (capture.added) return capture;
  const body = await db.bodies.get(capture.id);
  if (capture.handOver) {
    await handOver(capture.handOver, { ...capture, body: body?.markdown ?? "" });
    return { ...capture, state: "handed" };
  }
  const plugins = await pluginsOf(capture.destination.file);
  const request = await toRequest(capture, body, plugins);
  // Noted first, since the worker may be stopped before the answer comes.
  await db.outbox.update(row.position, { unanswered: true });
  const filed = row.from
    ? await ask("move", {
        ...request,
        from: { file: row.from, receipt: capture.filed?.receipt },
        note: ownNoteOf(capture, body, plugins),
        wasMadeInert: hasLiveText({ ...capture, body: body?.markdown ?? "" }, plugins),
      })
    : await ask("insert", { ...request, mayExist: row.unanswered });
  onFiled();
  if (!row.from) await addLeftOut(capture, request.entry, filed.file);
  return confirmed(capture, await withJoining(capture, filed));
}

/** Tries to deliver one row. Returns the time of the next try, or nothing once it is delivered. */
export async function deliver(position: number): Promise<number | undefined> {
  const row = await db.outbox.get(position);
  const capture = row && (await db.captures.get(row.captureId));
  if (!row || !capture) return undefined;
  let answered = false;
  try {
    const delivered = await send(await withCitation(capture), row, () => (answered = true));
    await recordDelivered([delivered], [position]);
    return undefined;
  } catch (error) {
    const retryAt = Date.now() + backOff(row.tries);
    const unanswered = row.unanswered || answered || !isRefused(error);
    const problem = messageOf(error);
    await db.outbox.put({ ...row, tries: row.tries + 1, retryAt, unanswered, problem });
    return retryAt;
  } finally {
    announceChange();
  }
}
