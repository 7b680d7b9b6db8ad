import * as v from "valibot";
import browser from "webextension-polyfill";
import { cleanAddress } from "../../../core/notes/address";
import { cleanTitle } from "../../../core/notes/title";
import { ask } from "../../../platform/hosts/ask";
import { hasNotesFolder } from "../../../platform/store/notes-folder";
import { fromPage } from "../../../platform/worker/handler";
import { extractFrom } from "../../capture/worker/index";

/** The start of a long page says what it is about. */
const MAX_TEXT = 50_000;

export const relatedMessages = {
  /**
   * With `frameId`, it is about the selection in that frame. Null without a notes folder. The page
   * is only read, and nothing of the answer goes to it.
   */
  relatedNotes: fromPage(
    v.object({ tabId: v.number(), frameId: v.optional(v.number()) }),
    async ({ tabId, frameId }) => {
      if (!(await hasNotesFolder())) return null;
      const tab = await browser.tabs.get(tabId);
      const url = cleanAddress(tab.url ?? "");
      const kind = frameId === undefined ? "article" : "selection";
      // Only what the tab has is read, so a PDF, which would have to be fetched, goes by its title.
      const read = await extractFrom({ tabId, frameId }, { kind, url }).catch(() => undefined);
      const text = (read?.body || read?.description || "").slice(0, MAX_TEXT);
      const title = cleanTitle(read?.title || tab.title || "", url, read?.siteName ?? "");
      return ask("related", { title: kind === "article" ? title : "", url, text });
    },
  ),
};
