// All that other features may use of this one in Baleen's own pages.
export { CapturesPage } from "./captures-page";
export { DeletedCard } from "./deleted-card";
export { knownPlaces, knownTags } from "./known";
export type { Offers, SuggestedProps } from "./offers";
export { situationProblem } from "./situation-text";
export { PdfDrop } from "./pdf/pdf-drop";
