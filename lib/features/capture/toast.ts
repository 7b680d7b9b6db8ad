export const TOAST_ACTIONS = [
  "undo",
  "delete",
  "bringBack",
  "refile",
  "again",
  "update",
  "both",
  "wholePage",
  "cancel",
  "choosePdf",
  "open",
  "retry",
  "allow",
  "find",
  "decide",
] as const;
export type ToastAction = (typeof TOAST_ACTIONS)[number];

/** All that a page's content script learns of a capture. */
export interface Toast {
  /** Tells this toast from the one that replaces it. */
  token: string;
  tone: "good" | "waiting" | "plain" | "bad";
  headline: string;
  detail: string;
  actions: { action: ToastAction; label: string }[];
  closeLabel: string;
}

declare global {
  /** Set by the injected `toast` script. An update never brings back a toast that has gone. */
  var baleenToast: ((toast: Toast, isUpdate: boolean) => true) | undefined;
}

/**
 * The browser asks about a folder only in one of Baleen's pages, and only just after a click. The
 * settings send this to the toast that opened them: its answer carries the user's click there.
 */
export const CLICK_WANTED = "baleen: click wanted";
