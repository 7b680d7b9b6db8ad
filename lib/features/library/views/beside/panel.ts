import type { Panel } from "../../../../ui/panel";
import { RelatedNotes } from "./related-notes";

export const relatedPanel: Panel = { name: "relatedName", load: () => RelatedNotes };
