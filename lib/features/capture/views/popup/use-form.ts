import { useRef, useState } from "preact/hooks";
import type { Kind } from "../../../../core/notes/clip";
import type { CaptureRequest } from "../../../../core/protocol/capture-request";
import type { PopupTab } from "../../../../ui/popup-tab";

/** What the user has changed. Whatever is left out comes from the page or the rules. */
export interface Form {
  kind?: Kind;
  title?: string;
  destination?: string;
  template?: string;
  note?: string;
  tags?: string;
  todo?: string;
  scheduled?: string;
  properties?: CaptureRequest["properties"];
  /** The edited text of each kind. */
  texts?: Partial<Record<Kind, CaptureRequest["text"]>>;
  /** It is not to join its page's note. */
  isSeparate?: boolean;
}

const KEY = "drafts";
const MAX_DRAFTS = 50;

function readDrafts(): Map<string, Form> {
  return new Map(JSON.parse(localStorage.getItem(KEY) ?? "[]") as [string, Form][]);
}

/** localStorage is written at once; a popup closes too fast for anything that is awaited. */
function saveDraft(url: string, form: Form): void {
  const drafts = readDrafts();
  drafts.delete(url);
  if (Object.values(form).some((value) => value !== undefined)) drafts.set(url, form);
  // Edited articles can fill the storage. The oldest drafts then make room.
  for (let count = MAX_DRAFTS; count > 0; count >>= 1) {
    try {
      return localStorage.setItem(KEY, JSON.stringify([...drafts].slice(-count)));
    } catch (error) {
      if ((error as Error).name !== "QuotaExceededError") throw error;
    }
  }
}

export interface FormState {
  form: Form;
  /** The form with the changes that are not drawn yet. */
  latest: () => Form;
  /** It was brought back from an earlier popup. */
  restored: boolean;
  change: (changes: Form) => void;
  clear: () => void;
}

/** The popup's form, kept as a draft for each page. A private window leaves nothing on disk. */
export function useForm({ url, incognito }: PopupTab): FormState {
  const [first] = useState(() => readDrafts().get(url));
  const [form, setForm] = useState(first ?? {});
  const [restored, setRestored] = useState(first !== undefined);
  const latest = useRef(form);
  const keep = (next: Form): void => {
    latest.current = next;
    setForm(next);
    if (!incognito) saveDraft(url, next);
  };
  return {
    form,
    restored,
    latest: () => latest.current,
    change: (changes) => keep({ ...latest.current, ...changes }),
    clear: () => {
      keep({});
      setRestored(false);
    },
  };
}
