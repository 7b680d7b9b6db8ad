// All that other features may use of this one.
export { markdownFor } from "./attachments";
export type { Capture } from "./capture";
export { fetchImage, mayFetch } from "./download-image";
export { exportCaptures, type Exported } from "./export-file";
export { inFormat, renderCapture } from "./render";
export { send as sendToCapture } from "./send";
export { stateSentence } from "./state-text";
export { deleteCapture, getCapture, latestCaptures, stuckRows } from "./store/captures";
export { type Body, db } from "./store/database";
export { capturesOfPage, hasPassages, type PageAddress } from "./store/page-captures";
export { inboxFile, storedRules } from "./store/settings";
