import browser from "webextension-polyfill";
import { messageOf } from "../../../../core/refusal";
import { t } from "../../../../platform/strings";
import { capture } from "../pipeline";
import { toastCaptures } from "./announce";
import { toastError } from "./show-toast";

const EMPTY_TAB = /^(about:(blank|newtab|home)|\w+:\/\/(newtab|new-tab-page)\/?)$/;

/** Captures the link of each tab in a window, in tab order, each by its own rule. */
export async function captureAllTabs(tabId: number, windowId: number | undefined): Promise<void> {
  const ids: string[] = [];
  const problems: string[] = [];
  let duplicates = 0;
  for (const { id, url = "" } of await browser.tabs.query({ windowId })) {
    if (EMPTY_TAB.test(url) || url.startsWith(browser.runtime.getURL(""))) continue;
    try {
      const outcome = await capture({ kind: "link", tabId: id, offline: true });
      if (outcome.duplicate) duplicates++;
      else ids.push(outcome.capture.id);
    } catch (error) {
      problems.push(messageOf(error));
    }
  }
  const remarks = [duplicates ? t("toastSkipped", duplicates) : "", ...new Set(problems)];
  const remark = remarks.filter(Boolean).join(" ");
  if (ids.length) await toastCaptures(tabId, ids, { remark });
  else await toastError(tabId, remark || t("toastNoTabs"));
}
