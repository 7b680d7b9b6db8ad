import { runSearch } from "../../../../lib/core/search/results/run";
import { BLANK_SEARCH, type Search } from "../../../../lib/core/search/setup";
import { Catalogue } from "../../../../lib/core/search/stored/catalogue";
import { liveSources, openerOf } from "../../../../lib/core/search/stored/open-index";
import { ask, notesFolder } from "./hosts";

const pause = async () => undefined;

/** Searches a folder as the library does: through the protocol, with the index that its host keeps. */
export function searchable(files: Parameters<typeof notesFolder>[0]) {
  const folder = notesFolder(files);
  const { notes } = folder;
  const open = openerOf(async (ranges) =>
    (await ask(notes, "readIndex", { ranges })).map((bytes) =>
      Uint8Array.from(Object.values(bytes)),
    ),
  );
  async function parts() {
    let standing = await ask(notes, "searchIndex", { step: "refresh" });
    while (standing.progress) standing = await ask(notes, "searchIndex", { step: "await" });
    return open(standing.segments);
  }
  async function find(text: string, setup: Partial<Search> = {}) {
    const search = { ...BLANK_SEARCH, text, ...setup };
    const turns = { pause, pauseOrGiveUp: pause };
    const found = await runSearch(new Catalogue(await parts()), search, turns);
    const hits = await Promise.all(found.slice(0, found.count).map(found.hit));
    return { ...found, hits: hits.map((hit) => ({ ...hit, excerpt: hit.excerpt() })) };
  }
  /** The titles of the matches, with "~" before those that lack some of the words. */
  async function titles(text: string, setup: Partial<Search> = {}) {
    const { hits, whole } = await find(text, setup);
    return hits.map(({ entry }, at) => (at < whole ? "" : "~") + entry.title);
  }
  const problems = async () => liveSources(await parts()).flatMap(({ problem }) => problem ?? []);
  return { ...folder, parts, find, titles, problems };
}
