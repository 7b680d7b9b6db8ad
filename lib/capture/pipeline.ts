import { emptyOutbox } from "../delivery/outbox";
import type { Destination } from "../routing/rule";
import { addCapture } from "../store/captures";
import { type Draft, draftCapture } from "./draft";
import { findDuplicate, isWholePage } from "./duplicate";
import { gather } from "./gather";
import type { CaptureRequest } from "./request";

export interface Outcome extends Draft {
  /** Where the address is already. When it is set, nothing was stored. */
  duplicate: Destination | null;
}

const turns = new Map<string, Promise<unknown>>();

/** Two captures of one address take turns, so that the second sees the first. */
function inTurn<T>(key: string, work: () => Promise<T>): Promise<T> {
  const result = turns.get(key)?.then(work, work) ?? work();
  turns.set(key, result);
  return result.finally(() => turns.get(key) === result && turns.delete(key));
}

/** The one way of every capture: extract, route, store. Delivery follows without being awaited. */
export async function capture(request: CaptureRequest): Promise<Outcome> {
  const draft = await draftCapture(await gather(request), request);
  const { url, urlKey } = draft.capture;
  return inTurn(urlKey, async () => {
    const mayRepeat = request.again || !isWholePage(request.kind);
    const duplicate = mayRepeat ? null : await findDuplicate(url, request.patient);
    if (!duplicate) {
      await addCapture(draft.capture, draft.body);
      void emptyOutbox();
    }
    return { ...draft, duplicate };
  });
}
