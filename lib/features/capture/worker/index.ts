// All that other features may use of this one in the worker.
export { canonicalIn } from "./canonical";
export { holderOf, receiptOf } from "./delivery/holder";
export { betweenDeliveries, emptyOutbox } from "./delivery/outbox";
export { refileCapture } from "./delivery/refile";
export { type Draft, draftCapture } from "./draft";
export { isWholePage } from "./duplicate";
export { gather } from "./gather";
export { findPage, type Search } from "./page-note";
export { keep } from "./pipeline";
export { extractFrom } from "./read-tab";
export { toastCaptures } from "./ways-in/announce";
export { captureQuickly } from "./ways-in/shortcut";
export { showToast, toastError } from "./ways-in/show-toast";
export { captureWithToast } from "./ways-in/with-toast";
