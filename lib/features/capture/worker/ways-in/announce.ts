import type { CaptureRequest } from "../../../../core/protocol/capture-request";
import { describeDestination, type Destination } from "../../../../core/routing/rule";
import { type StringName, t } from "../../../../platform/strings";
import type { CaptureSummary } from "../../capture";
import { wantsFile } from "../../pdf/open-add-pdf";
import { stateSentence, stateWord } from "../../state-text";
import { getCapture } from "../../store/captures";
import type { Toast, ToastAction } from "../../toast";
import { deliveryTried } from "../pipeline";
import { summarise } from "../summary";
import { type Content, showToast } from "./show-toast";

const TONES: Record<CaptureSummary["state"], Toast["tone"]> = {
  filed: "good",
  waiting: "waiting",
  unsaved: "waiting",
  handed: "plain",
  saved: "plain",
};
const HINTS: Partial<Record<CaptureSummary["state"], StringName>> = {
  saved: "toastConnectHint",
  unsaved: "toastUnsavedHint",
};

interface Telling {
  remark?: string;
  /** For an article in doubt: what was asked for, so that the whole page can be offered. */
  request?: CaptureRequest;
}

async function describe(
  ids: string[],
  { remark = "", request }: Telling,
  tried: boolean,
): Promise<Content> {
  const summaries = await Promise.all(ids.map(async (id) => summarise(await getCapture(id))));
  const shown = summaries.find(({ state }) => state !== "filed") ?? summaries[0];
  if (!shown) throw new Error("A toast needs a capture.");
  // What org-protocol has taken cannot be called back.
  const actions: ToastAction[] = shown.state === "handed" ? [] : ["undo", "refile"];
  if (!tried && shown.state === "waiting") {
    return { tone: "plain", headline: t("toastFiling"), detail: "", actions };
  }
  const places = new Set(summaries.map(({ destination }) => describeDestination(destination)));
  const one = ids.length === 1;
  if (one && shown.canOpen) actions.push("open");
  if (request) actions.unshift("wholePage");
  if (one && wantsFile(shown)) actions.unshift("choosePdf");
  if (shown.problem) actions.unshift(shown.mend ?? "retry");
  const usual = HINTS[shown.state];
  const hint = usual ? t(usual) : shown.problem;
  return {
    tone: TONES[shown.state],
    headline: one ? stateSentence(shown) : t("toastMany", stateWord(shown.state), ids.length),
    detail: [one ? "" : `${[...places].slice(0, 3).join(", ")}${places.size > 3 ? "…" : "."}`]
      .concat(shown.addedTo && !shown.notices?.length ? t("toastAdded") : "")
      .concat(shown.warning ?? "", shown.notices ?? [], hint ?? "", remark)
      .filter(Boolean)
      .join(" "),
    actions,
  };
}

/** Shows where captures went at once, and again when their delivery has been tried. */
export async function toastCaptures(
  tabId: number,
  ids: string[],
  telling: Telling = {},
): Promise<boolean> {
  const offer = { token: crypto.randomUUID(), ids, request: telling.request };
  const shown = await showToast(tabId, offer, await describe(ids, telling, false));
  deliveryTried(ids)
    .then(async () => shown && showToast(tabId, offer, await describe(ids, telling, true), true))
    // The captures may have been undone meanwhile.
    .catch(() => undefined);
  return shown;
}

export function toastDuplicate(
  tabId: number,
  request: CaptureRequest,
  place: Destination,
  { waits, canUpdate }: { waits: boolean; canUpdate: boolean },
): Promise<boolean> {
  const headline = t(waits ? "alreadyWaiting" : "alreadyIn", describeDestination(place));
  const offer = { token: crypto.randomUUID(), ids: [], request };
  return showToast(tabId, offer, {
    tone: "plain",
    headline,
    detail: "",
    actions: canUpdate ? ["update", "both"] : ["again"],
  });
}
