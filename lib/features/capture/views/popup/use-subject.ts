import { useMemo, useRef, useState } from "preact/hooks";
import { isSidePanel } from "../../../../ui/leave-popup";
import type { PopupTab } from "../../../../ui/popup-tab";
import { useAnswer, useReturns } from "../../../../ui/use-answer";
import { send } from "../../send";
import { kindFor } from "./site-kinds";
import type { Subject } from "./to-request";

export interface SubjectState {
  /** Left out until the page has said whether it has a selection. */
  subject?: Subject;
  coming: () => Promise<Subject>;
  /** After a capture, the next needs an id of its own. */
  renew: () => void;
}

/** The page is read once for each id. Beside a side panel the selection can change, and then so does the id. */
export function useSubject(tab: PopupTab): SubjectState {
  const [saves, setSaves] = useState(0);
  const returns = useReturns();
  const last = useRef<{ subject: Subject; saves: number } | undefined>(undefined);
  const coming = useMemo(async (): Promise<Subject> => {
    const tabId = tab.id;
    const [frameId, isPdf, { names: templates, by }] = await Promise.all([
      send("selectionFrame", { tabId }),
      send("showsPdf", { tabId }),
      send("templatesFor", { tabId }),
    ]);
    const known = last.current;
    if (known?.saves === saves && known.subject.frameId === null && frameId === null)
      return known.subject;
    const usualKind = isPdf || by ? "article" : kindFor(tab);
    const subject = { id: crypto.randomUUID(), tabId, frameId, usualKind, isPdf, templates };
    last.current = { subject, saves };
    return subject;
  }, [saves, isSidePanel() && returns]);
  return {
    subject: useAnswer(() => coming, [coming]).value,
    coming: () => coming,
    renew: () => setSaves((before) => before + 1),
  };
}
