import type { Folder } from "../../lib/core/folder/folder";
import { refreshIndex, refreshUnderWay } from "../../lib/core/folder/note-index";
import { withCatalogue } from "../../lib/core/folder/with-catalogue";
import { testsFor } from "../../lib/core/search/filters";
import { runSearch } from "../../lib/core/search/results/run";
import { liveSources } from "../../lib/core/search/stored/open-index";
import { parseWords } from "../../lib/core/search/words/query";
import { checked, complain, type Line, type Searcher } from "./searcher";

const PROGRESS_MS = 500;
const READ_AT_ONCE = 200;

/** Only a terminal is shown the progress, on a line that is then wiped. */
async function refresh(notes: Folder): Promise<void> {
  const show = (text: string): unknown => process.stderr.write(`\r\x1b[K${text}`);
  const tell = (): void => {
    const { done, total } = refreshUnderWay(notes)?.progress ?? {};
    if (total) show(`Indexing your notes: ${done} of ${total}`);
  };
  const timer = process.stderr.isTTY ? setInterval(tell, PROGRESS_MS) : undefined;
  try {
    await refreshIndex(notes, "search");
  } finally {
    clearInterval(timer);
    if (timer) show("");
  }
}

/** Brings the stored index up to date, and gives each note or capture that matches. */
export const byWords: Searcher = (search) => {
  checked(() => testsFor(parseWords(search.text).filters, Date.now()));
  return async (notes, limit) => {
    await refresh(notes);
    const pause = (): Promise<void> => notes.pause(0);
    return withCatalogue(notes, async (catalogue, parts) => {
      const found = await runSearch(catalogue, search, { pause, pauseOrGiveUp: pause });
      const docs = found.slice(0, Math.min(limit, found.count));
      const lines: Line[] = [];
      for (let from = 0; from < docs.length; from += READ_AT_ONCE) {
        const hits = await Promise.all(docs.slice(from, from + READ_AT_ONCE).map(found.hit));
        for (const { entry, section, excerpt } of hits) {
          lines.push({ entry: { ...entry, ...section }, excerpt });
        }
      }
      const told = liveSources(parts).flatMap(({ problem, warning }) => problem ?? warning ?? []);
      told.sort().forEach(complain);
      return lines;
    });
  };
};
