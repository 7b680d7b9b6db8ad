import * as v from "valibot";
import browser from "webextension-polyfill";
import { ask } from "../../delivery/companion";
import { undoCapture } from "../../delivery/undo-refile";
import { fromTab } from "../../messages/handler";
import { Refusal } from "../../notes/refusal";
import { getCapture } from "../../store/captures";
import { t } from "../../ui/strings";
import { openRefile } from "../open-refile";
import { captureWithToast } from "../ways-in/with-toast";
import { type Offer, offerKey, showToast } from "./announce";
import { TOAST_ACTIONS, type ToastAction } from "./toast";

async function undo(tabId: number, { ids }: Offer, force: boolean): Promise<void> {
  const edited: string[] = [];
  // Last in, first out, so that each file gets its old bytes back.
  for (const id of ids.toReversed()) {
    if ((await undoCapture(id, force)) === "edited") edited.unshift(id);
  }
  await showToast(
    tabId,
    { token: crypto.randomUUID(), ids: edited },
    edited.length
      ? {
          tone: "waiting",
          headline: t("editedSince"),
          detail: t("editedDetail"),
          actions: ["delete"],
        }
      : { tone: "plain", headline: t("undone"), detail: "" },
  );
}

const ACTIONS: Record<ToastAction, (tabId: number, offer: Offer) => Promise<unknown>> = {
  undo: (tabId, offer) => undo(tabId, offer, false),
  delete: (tabId, offer) => undo(tabId, offer, true),
  // The choice of places is the user's outline, which no content script may see.
  refile: (_, { ids }) => openRefile(ids),
  open: async (_, { ids: [id = ""] }) =>
    ask("openEntry", { id, file: (await getCapture(id)).destination.file }),
  again: async (tabId, { request }) =>
    request && captureWithToast(tabId, { ...request, again: true }),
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
