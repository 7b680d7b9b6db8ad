import type { OperationArgs } from "../../protocol/operations";
import type { Related } from "../../protocol/search";
import { relatedTo } from "../../search/results/related";
import { liveSources } from "../../search/stored/open-index";
import type { Folder } from "../folder";
import { refreshIndex, refreshUnderWay } from "../note-index";
import { withCatalogue } from "../with-catalogue";

/** After this, the answer comes from the index as it is, and the refresh goes on. */
const PATIENCE_MS = 700;
/** The popup asks too, so a larger folder is not listed for it. The refresh by the clock keeps up. */
const LISTED_FIRST = 1000;

export async function related(folder: Folder, page: OperationArgs<"related">): Promise<Related> {
  const indexed = liveSources(await folder.search.parts()).length;
  if (indexed <= LISTED_FIRST) {
    const refresh = refreshUnderWay(folder)?.ends ?? refreshIndex(folder, "glance");
    await Promise.race([refresh, folder.pause(PATIENCE_MS)]);
  }
  const progress = refreshUnderWay(folder)?.progress;
  const found = await withCatalogue(folder, (catalogue) => relatedTo(catalogue, page));
  return { ...found, progress: progress?.total ? progress : undefined };
}
