import { messageOf, Refusal } from "../refusal";
import type { Source } from "../search/stored/doc";
import { entryDigest } from "./changes/held-entry";
import { docsIn } from "./entries/docs";
import type { Folder } from "./folder";
import type { ListedNote } from "./list-notes";
import { Held, notSearched, readText } from "./reading/read-text";

/** Indexing a file takes several times its size in memory. */
const MAX_BYTES = 64 * 1024 * 1024;

/** A note as the search index takes it. One that cannot be read has the cause instead of docs. */
export async function sourceOf(folder: Folder, listed: ListedNote): Promise<Source> {
  const { file: name, version } = listed;
  try {
    if (listed.size > MAX_BYTES) throw new Refusal(notSearched(name, "it is larger than 64 MB"));
    const { note, warning } = await readText(folder, listed);
    return { name, version, warning, docs: docsIn(note, (text) => entryDigest(note, text)) };
  } catch (error) {
    const problem = error instanceof Refusal ? error.message : notSearched(name, messageOf(error));
    // A file that is held is read again the next time.
    return { name, version: error instanceof Held ? "" : version, docs: [], problem };
  }
}
