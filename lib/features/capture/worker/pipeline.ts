import { addressKey } from "../../../core/notes/address";
import type { CaptureRequest } from "../../../core/protocol/capture-request";
import { Refusal } from "../../../core/refusal";
import type { Destination } from "../../../core/routing/rule";
import { t } from "../../../platform/strings";
import type { Capture } from "../capture";
import { addCapture } from "../store/captures";
import { cite } from "./bibliography";
import { emptyOutbox } from "./delivery/outbox";
import { type Draft, draftCapture } from "./draft";
import { isWholePage } from "./duplicate";
import { gather, type Gathered } from "./gather";
import { IMAGES_HOLD_MS, saveImages } from "./images/save-images";
import { learnOf, meet } from "./meet-page";
import { namedCopy } from "./pdf/keep-copy";

export interface Outcome extends Draft {
  /** Where the address is already. When it is set, nothing was stored. */
  duplicate: Destination | null;
  /** It is an article, and the page's note has one. */
  canUpdate: boolean;
}

const turns = new Map<string, Promise<unknown>>();

/** Two captures of one address take turns, so that the second sees the first. */
function inTurn<T>(key: string, work: () => Promise<T>): Promise<T> {
  const result = turns.get(key)?.then(work, work) ?? work();
  turns.set(key, result);
  return result.finally(() => turns.get(key) === result && turns.delete(key));
}

const downloads = new Map<string, Promise<unknown>>();

/** Resolves once the delivery of these captures has been tried, after any images are in. */
export async function deliveryTried(ids: string[]): Promise<void> {
  await Promise.all(ids.map((id) => downloads.get(id)));
  await emptyOutbox();
}

/** The capture is stored before its images are fetched, so that no download can lose it. */
async function store(
  { capture: made, body, wantsImages, pictures, pdfFile }: Draft,
  from: CaptureRequest,
): Promise<void> {
  const copy = pdfFile && (await namedCopy(pdfFile));
  await addCapture(made, body, wantsImages ? Date.now() + IMAGES_HOLD_MS : 0, copy);
  if (wantsImages) {
    const saving = saveImages(made, body, from, pictures).catch(console.error);
    downloads.set(
      made.id,
      saving.finally(() => downloads.delete(made.id)),
    );
  }
  void deliveryTried([made.id]);
}

/** Routes what was gathered, and stores it unless the notes have it. `amend` adds to its record. */
export function keep(
  page: Gathered,
  request: CaptureRequest,
  amend: Partial<Capture> = {},
): Promise<Outcome> {
  const asksNotes = !request.again && isWholePage(page.kind);
  return inTurn(addressKey(page.canonical ?? page.url), async () => {
    // The search waits for the companion, and routing may wait for Emacs, so they go side by side.
    const [known, draft] = await Promise.all([
      learnOf(page, asksNotes, request.patient),
      draftCapture(page, request),
    ]);
    if (!draft.capture.title) throw new Refusal(t("errorEmptyNote"));
    const { capture: made, duplicate, canUpdate } = meet(draft, request, known);
    const outcome = { ...draft, capture: { ...made, ...amend }, duplicate, canUpdate };
    if (!duplicate) await store(outcome, request);
    // The note may be older than the rule that names a bibliography.
    else await cite(outcome.capture).catch(console.error);
    return outcome;
  });
}

/** The one way of every capture: extract, route, store. Delivery follows without being awaited. */
export async function capture(request: CaptureRequest): Promise<Outcome> {
  return keep(await gather(request), request);
}
