import * as v from "valibot";
import browser from "webextension-polyfill";
import type { CaptureRequest } from "../../../../core/protocol/capture-request";
import { Refusal } from "../../../../core/refusal";
import { t } from "../../../../platform/strings";
import { fromTab } from "../../../../platform/worker/handler";
import { openRefile } from "../../open-refile";
import { openAddPdf } from "../../pdf/open-add-pdf";
import { getCapture } from "../../store/captures";
import { TOAST_ACTIONS, type ToastAction } from "../../toast";
import { TRASH_DAYS } from "../../trash-days";
import { restoreCapture } from "../delivery/trash";
import { undoCapture } from "../delivery/undo";
import { mendFolder } from "../folder/mend";
import { openNote } from "../open-note";
import { cancelPdf } from "../pdf/readings";
import { toastCaptures } from "./announce";
import { type Content, type Offer, offerKey, showToast } from "./show-toast";
import { captureWithToast } from "./with-toast";

function offerNext(tabId: number, ids: string[], content: Content): Promise<boolean> {
  return showToast(tabId, { token: crypto.randomUUID(), ids }, content);
}

async function undo(tabId: number, { ids }: Offer, force: boolean): Promise<unknown> {
  const edited: string[] = [];
  // Last in, first out, so that each file gets its old bytes back.
  for (const id of ids.toReversed()) {
    if ((await undoCapture(id, { force })) === "edited") edited.unshift(id);
  }
  if (edited.length) {
    const [headline, detail] = [t("editedSince"), t("editedDetail", TRASH_DAYS)];
    return offerNext(tabId, edited, { tone: "waiting", headline, detail, actions: ["delete"] });
  }
  if (!force) return offerNext(tabId, [], { tone: "plain", headline: t("undone"), detail: "" });
  const [headline, detail] = [t("deleted"), t("deletedDetail", TRASH_DAYS)];
  return offerNext(tabId, ids, { tone: "plain", headline, detail, actions: ["bringBack"] });
}

async function bringBack(tabId: number, { ids }: Offer): Promise<unknown> {
  for (const id of ids) await restoreCapture(id);
  return offerNext(tabId, [], { tone: "good", headline: t("broughtBack"), detail: "" });
}

async function mend(tabId: number, { ids }: Offer): Promise<unknown> {
  await mendFolder(tabId);
  return toastCaptures(tabId, ids);
}

const repeat =
  (how: Partial<CaptureRequest>) =>
  async (tabId: number, { request }: Offer): Promise<unknown> =>
    request && captureWithToast(tabId, { ...request, ...how });

/** The page takes the place of the article, unless the user has edited that since. */
async function wholePage(tabId: number, { ids, request }: Offer): Promise<void> {
  if (!request) return;
  for (const id of ids) await undoCapture(id, { force: false });
  await captureWithToast(tabId, { ...request, id: undefined, kind: "page" });
}

const ACTIONS: Record<ToastAction, (tabId: number, offer: Offer) => Promise<unknown>> = {
  undo: (tabId, offer) => undo(tabId, offer, false),
  delete: (tabId, offer) => undo(tabId, offer, true),
  bringBack,
  wholePage,
  cancel: async (_, { pdf = "" }) => cancelPdf(pdf),
  choosePdf: async (_, { ids: [id = ""] }) => openAddPdf(await getCapture(id)),
  retry: mend,
  allow: mend,
  find: mend,
  decide: mend,
  // The choice of places is the user's outline, which no content script may see.
  refile: (_, { ids }) => openRefile(ids),
  open: async (_, { ids: [id = ""] }) => {
    const { added, destination } = await getCapture(id);
    return openNote({ id: added?.to ?? id, file: destination.file });
  },
  again: repeat({ again: true }),
  both: repeat({ again: true }),
  update: repeat({ update: true }),
};

export const toastMessages = {
  toastAction: fromTab(
    v.object({ token: v.string(), action: v.picklist(TOAST_ACTIONS) }),
    async ({ token, action }, { tab }) => {
      const key = offerKey(tab?.id ?? -1);
      const offer = (await browser.storage.session.get(key))[key] as Offer | undefined;
      if (tab?.id === undefined || offer?.token !== token) throw new Refusal(t("errorStaleToast"));
      await ACTIONS[action](tab.id, offer);
    },
  ),
};
