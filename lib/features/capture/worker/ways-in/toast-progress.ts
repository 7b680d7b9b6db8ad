import browser from "webextension-polyfill";
import { t } from "../../../../platform/strings";
import { progressText } from "../../pdf/progress-text";
import { pdfsUnderWay } from "../pdf/readings";
import { drawTab } from "../toolbar";
import { showToast } from "./show-toast";

const EVERY_MS = 700;

/** While a capture reads a long PDF, shows how far it is: in a toast, or else on the toolbar button. */
export async function withPdfProgress<T>(tabId: number, work: () => Promise<T>): Promise<T> {
  const earlier = new Set(pdfsUnderWay());
  const token = crypto.randomUUID();
  let hasToast: boolean | undefined;
  let showing: Promise<unknown> = Promise.resolve();
  const show = async (): Promise<void> => {
    const progress = pdfsUnderWay().find((each) => !earlier.has(each));
    if (!progress) return;
    const { id, pagesRead, pages } = progress;
    if (hasToast !== false) {
      const content = { tone: "plain", headline: progressText(progress), detail: "" } as const;
      const offer = { token, ids: [], pdf: id };
      hasToast = await showToast(tabId, offer, { ...content, actions: ["cancel"] }, hasToast);
    }
    if (hasToast) return;
    const text = pages ? `${Math.floor((100 * pagesRead) / pages)}%` : "…";
    await browser.action.setBadgeText({ tabId, text });
    await browser.action.setTitle({ tabId, title: `${t("name")}\n${progressText(progress)}` });
  };
  const timer = setInterval(() => (showing = showing.then(show).catch(() => undefined)), EVERY_MS);
  try {
    return await work();
  } finally {
    clearInterval(timer);
    await showing;
    if (hasToast === false) drawTab(tabId);
  }
}
