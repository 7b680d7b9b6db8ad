import * as v from "valibot";
import { ask } from "../../../platform/hosts/ask";
import { hasNotesFolder } from "../../../platform/store/notes-folder";
import { fromPage } from "../../../platform/worker/handler";
import { gather } from "../../capture/worker/index";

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
      const isPage = frameId === undefined;
      const page = await gather({ kind: isPage ? "article" : "selection", tabId, frameId });
      const text = (page.body || page.description).slice(0, MAX_TEXT);
      return ask("related", { title: isPage ? page.title : "", url: page.url, text });
    },
  ),
};
