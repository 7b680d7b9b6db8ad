import { markdownFor } from "../../delivery/attachments";
import type { Format } from "../../notes/format";
import { Refusal } from "../../notes/refusal";
import { renderContent } from "../../notes/template/render-entry";
import type { Rule } from "../../routing/rule";
import { deleteCapture, getCapture } from "../../store/captures";
import { db } from "../../store/database";
import { t } from "../../ui/strings";
import { capture, deliveryTried } from "../pipeline";
import { formatFor, inFormat, placedEntry } from "../render";
import type { CaptureRequest } from "../request";
import { summarise } from "../summary";

/** A line of `baleen clip --json`, without its input. */
export interface Clipped {
  title: string;
  url: string;
  rule: Rule | null;
  file: string;
  heading: string | null;
  body: string;
  entry: string;
  duplicate?: true;
  warning?: string;
}

/** Captures for `baleen clip`. With `deliver`, it answers only once the file has the entry. */
export async function clip(
  request: CaptureRequest,
  deliver: boolean,
  format?: Format,
): Promise<Clipped> {
  const outcome = await capture({ ...request, patient: true });
  const { chooser, duplicate } = outcome;
  let stored = outcome.capture;
  if (!duplicate) {
    if (deliver) await deliveryTried([stored.id]);
    stored = await getCapture(stored.id);
    const { state, problem } = await summarise(stored);
    // The profile is thrown away, so a capture that failed must not hold up the next one.
    if (state !== "filed") await deleteCapture(stored.id);
    if (deliver && state !== "filed") throw new Refusal(problem ?? t("errorCompanionStopped"));
  }
  const { file, heading } = duplicate ?? stored.destination;
  const kept = await db.bodies.get(stored.id);
  const body = kept ? markdownFor(file, kept) : outcome.body;
  const chosen = format ?? formatFor(stored);
  const printed = deliver ? stored : inFormat(stored, chosen);
  return {
    title: stored.title,
    url: stored.url,
    rule: chooser.by === "rule" ? chooser.rule : null,
    file,
    heading: heading || null,
    body: renderContent({ ...stored, body }, chosen),
    entry: placedEntry({ ...printed, body }, stored.filed?.level),
    ...(duplicate && { duplicate: true }),
    ...(stored.warning && { warning: stored.warning }),
  };
}
