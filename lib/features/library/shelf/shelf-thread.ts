import type { NoteSource } from "./notes";
import { connect } from "./remote";
import { openShelf, type ShelfState } from "./shelf";

/** What the library's page offers the thread that searches. */
export interface ShelfOwner extends NoteSource {
  tell: (state: ShelfState) => void;
}

const page = connect<ShelfOwner>(self, () => shelf);
const shelf = openShelf(page, (state) => void page.tell(state), new AbortController().signal);
