import type { CaptureRequest } from "../../../../core/protocol/capture-request";
import { messageOf } from "../../../../core/refusal";
import { isInDoubt } from "../../doubt";
import { openAddPdf, wantsFile } from "../../pdf/open-add-pdf";
import { isWaiting } from "../duplicate";
import { capture, type Outcome } from "../pipeline";
import { toastCaptures, toastDuplicate } from "./announce";
import { toastError } from "./show-toast";
import { withPdfProgress } from "./toast-progress";

/** Tells where a capture went, or where it is already. False on a page that can show no toast. */
export async function toastOutcome(
  tabId: number,
  request: CaptureRequest,
  outcome: Outcome,
): Promise<boolean> {
  const { capture: made, duplicate, canUpdate } = outcome;
  // The whole page must not take the place of a text that the user has edited.
  const mayWiden = isInDoubt(made) && !request.text;
  if (!duplicate) return toastCaptures(tabId, [made.id], mayWiden ? { request } : {});
  return toastDuplicate(tabId, request, duplicate, { waits: await isWaiting(made.url), canUpdate });
}

/** Captures with no dialog, and tells the result in a toast on the tab that the user is on. */
export async function captureWithToast(tabId: number, request: CaptureRequest): Promise<void> {
  try {
    const outcome = await withPdfProgress(tabId, () => capture(request));
    const isTold = await toastOutcome(tabId, request, outcome);
    // Firefox's viewer can show no toast.
    if (!isTold && wantsFile(outcome.capture)) await openAddPdf(outcome.capture);
  } catch (error) {
    await toastError(tabId, messageOf(error));
  }
}
