import { Catalogue } from "../search/stored/catalogue";
import type { Part } from "../search/stored/open-index";
import { LostSegment } from "../search/stored/store";
import type { Folder } from "./folder";
import { refreshIndex } from "./note-index";

const TRIES = 20;

/** Works on the search index as it is. What turns out to be damaged is built anew. */
export async function withCatalogue<T>(
  folder: Folder,
  work: (catalogue: Catalogue, parts: Part[]) => Promise<T>,
): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      const parts = await folder.search.parts();
      return await work(new Catalogue(parts), parts);
    } catch (error) {
      if (!(error instanceof LostSegment) || tries === TRIES) throw error;
      await folder.search.drop(error.segment);
      await refreshIndex(folder, "search");
    }
  }
}
