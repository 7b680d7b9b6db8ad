import { frameWithSelection } from "../../../../platform/worker/selection-frame";
import { templatesFor } from "../template/tab-templates";
import { captureWithToast } from "./with-toast";

/** Captures the selection, or else the link, or the article if it triggers a template. With `again`, as an entry of its own. */
export async function captureQuickly(
  { id: tabId }: { id: number },
  again?: boolean,
): Promise<void> {
  const frameId = await frameWithSelection(tabId);
  const usual = (await templatesFor(tabId)).by === "trigger" ? "article" : "link";
  await captureWithToast(tabId, {
    kind: frameId === undefined ? usual : "selection",
    tabId,
    frameId,
    again,
  });
}
