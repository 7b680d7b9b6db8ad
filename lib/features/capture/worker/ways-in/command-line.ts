import { renderContent } from "../../../../core/notes/template/render-entry";
import type { CaptureRequest } from "../../../../core/protocol/capture-request";
import type { CommandLineMessages } from "../../../../core/protocol/command-line";
import { Refusal } from "../../../../core/refusal";
import { orgProtocolAddress } from "../../../../core/routing/org-protocol";
import { ask } from "../../../../platform/hosts/ask";
import { t } from "../../../../platform/strings";
import { markdownFor } from "../../attachments";
import type { Capture } from "../../capture";
import { behaviorOf, formatFor, inFormat, placedEntry } from "../../render";
import { deleteCapture, getCapture } from "../../store/captures";
import { db } from "../../store/database";
import { toRequest } from "../delivery/deliver";
import { pluginsOf } from "../delivery/vault";
import { draftCapture } from "../draft";
import { gather } from "../gather";
import { capture, deliveryTried, type Outcome } from "../pipeline";
import { summarise } from "../summary";

type Clipping = CommandLineMessages["clip"];

/** Captures, and answers only once the delivery is done. */
async function captureNow(request: CaptureRequest): Promise<Outcome> {
  const outcome = await capture({ ...request, patient: true });
  if (outcome.duplicate) return outcome;
  const { id } = outcome.capture;
  await deliveryTried([id]);
  const stored = await getCapture(id);
  if (stored.state !== "waiting") return { ...outcome, capture: stored };
  const { problem } = await summarise(stored);
  // The profile is thrown away, so a capture that failed must not hold up the next one.
  await deleteCapture(id);
  throw new Refusal(problem ?? t("errorCompanionStopped"));
}

/** An entry as it stands in a note that has given it another shape. */
async function reshapedText({ id, filed }: Capture): Promise<string | undefined> {
  if (!filed?.isReshaped) return undefined;
  const { file, receipt } = filed;
  return (await ask("cutting", { id, file, receipt }).catch(() => undefined))?.entry;
}

/** Captures for `baleen clip`. Without `deliver`, nothing is stored. */
export async function clip({
  request,
  deliver,
  format,
}: Clipping["args"]): Promise<Clipping["result"]> {
  const outcome = deliver
    ? await captureNow(request)
    : { ...(await draftCapture(await gather(request), request)), duplicate: null };
  const { capture: stored, chooser, duplicate } = outcome;
  const { file, heading } = duplicate ?? stored.destination;
  const kept = await db.bodies.get(stored.id);
  const plugins = deliver && !stored.handOver ? await pluginsOf(stored.destination.file) : {};
  const body = kept ? markdownFor(file, kept, plugins.app) : outcome.body;
  const chosen = format ?? formatFor(stored);
  const printed = { ...(deliver ? stored : inFormat(stored, chosen)), body };
  // A template's addition has its properties above it only in a note that it starts.
  const startsNote = !stored.daily && (!deliver || stored.filed?.receipt?.created);
  const opening = (startsNote && behaviorOf(printed, plugins).opening) || "";
  return {
    title: stored.title,
    url: stored.url,
    rule: chooser.by === "rule" ? chooser.rule : null,
    file,
    heading: heading || null,
    body: renderContent({ ...stored, body }, chosen, chosen === "md" ? plugins : {}),
    entry: stored.handOver
      ? `${orgProtocolAddress(stored.handOver, printed)}\n`
      : (kept?.swaps?.map(({ after, role }) => (role === "tags" ? "" : after)).join("") ??
        (await reshapedText(stored)) ??
        opening + placedEntry(printed, stored.filed?.level, plugins)),
    ...(duplicate && { duplicate: true }),
    ...(stored.state === "unsaved" && { unsaved: true }),
    ...(stored.state === "handed" && { handedOver: true }),
    ...(stored.warning && { warning: stored.warning }),
    ...(stored.notices?.length && { notices: stored.notices }),
    ...(stored.filed?.standing &&
      !stored.added && { unsafe: await toRequest(stored, kept, plugins) }),
  };
}
