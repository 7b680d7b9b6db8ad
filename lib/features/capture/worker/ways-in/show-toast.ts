import browser from "webextension-polyfill";
import type { CaptureRequest } from "../../../../core/protocol/capture-request";
import { type StringName, t } from "../../../../platform/strings";
import { withinTime } from "../../../../platform/within-time";
import { callInFrame } from "../../../../platform/worker/inject";
import { MEND_LABELS } from "../../mend-text";
import type { Toast, ToastAction } from "../../toast";

/** What a tab's toast may act on. It stays in the worker's session storage, out of the page. */
export interface Offer {
  token: string;
  ids: string[];
  request?: CaptureRequest;
  /** The reading of a PDF, which can be cancelled. */
  pdf?: string;
}

export type Content = Pick<Toast, "tone" | "headline" | "detail"> & { actions?: ToastAction[] };

const LABELS: Record<ToastAction, StringName> = {
  undo: "undo",
  delete: "deleteAnyway",
  bringBack: "bringBack",
  refile: "refile",
  again: "captureAgain",
  update: "updateNote",
  both: "keepBoth",
  wholePage: "takeWholePage",
  cancel: "pdfCancel",
  choosePdf: "pdfChoose",
  open: "openInEditor",
  ...MEND_LABELS,
};

const SHOW_MS = 2000;

export const offerKey = (tabId: number): string => `toast ${tabId}`;

/** Shows a toast. False on a page that extensions may not script. */
export async function showToast(
  tabId: number,
  offer: Offer,
  content: Content,
  isUpdate = false,
): Promise<boolean> {
  if (!isUpdate) await browser.storage.session.set({ [offerKey(tabId)]: offer });
  const actions = (content.actions ?? []).map((action) => ({ action, label: t(LABELS[action]) }));
  const toast: Toast = { ...content, actions, token: offer.token, closeLabel: t("close") };
  const show = (shown: Toast, update: boolean): true | undefined =>
    globalThis.baleenToast?.(shown, update);
  const showing = callInFrame({ tabId }, "/toast.js", show, toast, isUpdate);
  return withinTime(showing, SHOW_MS).catch(() => false);
}

/** Where no toast can be shown, the toolbar button carries the message. */
export async function toastError(tabId: number, detail: string): Promise<void> {
  const offer = { token: crypto.randomUUID(), ids: [] };
  if (await showToast(tabId, offer, { tone: "bad", headline: t("notCaptured"), detail })) return;
  await browser.action.setBadgeText({ tabId, text: "!" });
  await browser.action.setTitle({ tabId, title: `${t("notCaptured")}\n${detail}` });
}
