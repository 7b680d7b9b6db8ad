import { sitesIn } from "../../../core/folder/entries/addresses";
import { isDoneKeyword } from "../../../core/folder/entries/keywords";
import { glanceAt } from "../../../core/folder/entries/kind";
import type { Entry, EntryKind } from "../../../core/search/entry";
import { checksum, toBytes } from "../../../core/search/stored/bytes";
import type { Source } from "../../../core/search/stored/doc";
import type { Capture } from "../../capture/index";

const KINDS: Partial<Record<Capture["kind"], EntryKind>> = {
  link: "link",
  image: "link",
  selection: "highlights",
  highlights: "highlights",
  note: "note",
};

export const versionOf = (capture: Capture): string =>
  checksum(toBytes(JSON.stringify(capture))).toString(36);

/** A stored capture as the search index takes it. */
export function sourceOf(capture: Capture, markdown = ""): Source {
  const { id, title, url, tags, todo, destination, filed, state, note, description } = capture;
  const text = [note === title ? "" : note, description, markdown].filter(Boolean).join("\n");
  const entry: Entry = {
    ...{ id, title, url, sites: sitesIn(url).slice(0, 1), tags, inherited: [] },
    ...{ keyword: todo, done: isDoneKeyword(todo), date: capture.capturedAt },
    ...{ file: destination.file, heading: destination.heading, line: filed?.line ?? 0 },
    waiting: state === "waiting" || state === "unsaved",
    ...glanceAt(text, { url: "" }),
    kind: KINDS[capture.kind] ?? "article",
  };
  const doc = {
    ...{ entry, anchor: id, names: [], ids: [], properties: capture.author, text, sections: [] },
    digest: filed?.receipt?.entry,
    addedTo: capture.added?.to,
  };
  return { name: id, version: versionOf(capture), docs: [doc] };
}
