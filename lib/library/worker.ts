import { emptyOldTrash } from "./changes/trash";
import { initOmnibox } from "./omnibox";

export function initLibrary(): void {
  initOmnibox();
  void emptyOldTrash();
}
