import { findMarker, markerIds, markerPlaces } from "../../notes/entry/find-entry";
import { planInsertion } from "../../notes/entry/insertion";
import type { Insertion } from "../../notes/entry/placement";
import { neighboursAt } from "../../notes/entry/proof";
import { lineNumber } from "../../notes/lines";
import { shapeOf } from "../../notes/marker";
import type { Filed } from "../../protocol/notes";
import type { OperationArgs } from "../../protocol/operations";
import type { Folder } from "../folder";
import { bareReceipt } from "./edit-entry";
import { idsInFolder } from "./locate-entry";
import { type Note, splice } from "../note";
import { destinationIn } from "../safe-name";

type Request = OperationArgs<"insertMany">;
type Entry = Request["entries"][number];

const runKey = (
  { heading, newestFirst, atEnd, atStart, entry }: Entry,
  format: Note["format"],
): string => JSON.stringify([heading, newestFirst, atEnd, atStart, shapeOf(entry, format)]);

/** Entries of one shape for one place go in as one run, so the file is scanned once for them. */
function withRun(
  note: Note,
  [first, ...others]: [Entry, ...Entry[]],
  filed: Map<string, Filed>,
): Note {
  const { text, format, file, standing } = note;
  const { at, lead, entry, trail, level, fit } = planInsertion(text, format, first.entry, first);
  const lineEnd = entry.endsWith("\r\n") ? "\r\n" : "\n";
  const gap = format === "md" && shapeOf(entry, format) !== "item" ? lineEnd : "";
  let line = lineNumber(text, at) + lineNumber(lead, lead.length) - 1;
  const run =
    first.newestFirst || first.atStart ? [first, ...others].reverse() : [first, ...others];
  const neighbours = neighboursAt(text, at, entry);
  const written = run.map(({ id, entry: draft }) => {
    const placed = fit(draft);
    filed.set(id, { file, line, level, receipt: bareReceipt(note, placed, neighbours), standing });
    line += lineNumber(placed, placed.length) - (gap ? 0 : 1);
    return placed.replaceAll("\n", lineEnd);
  });
  return splice(note, at, at, lead + written.join(gap) + trail);
}

/** The answers for entries that an earlier, unanswered write did bring, in one pass over the text. */
function noteHeld(note: Note, entries: Entry[], filed: Map<string, Filed>): void {
  const { text, format, file, standing } = note;
  const plans = new Map<string, Insertion>();
  const places = markerPlaces(text, format);
  const found = entries
    .map((each) => ({ each, marker: places.get(each.id) ?? -1 }))
    .filter(({ marker }) => marker >= 0)
    .sort((a, b) => a.marker - b.marker);
  let [line, from] = [1, 0];
  for (const { each, marker } of found) {
    const key = runKey(each, format);
    const plan = plans.get(key) ?? planInsertion(text, format, each.entry, each);
    plans.set(key, plan);
    line += lineNumber(text.slice(from, marker), marker - from) - 1;
    from = marker;
    const receipt = bareReceipt(note, plan.fit(each.entry));
    filed.set(each.id, { file, line, level: plan.level, receipt, standing });
  }
}

/** Inserts a backlog in one write. An entry that may be there, or is a whole file, is left out. */
export async function insertMany(folder: Folder, request: Request): Promise<(Filed | null)[]> {
  const elsewhere = request.mayExist ? await idsInFolder(folder) : new Set();
  return folder.update(await destinationIn(folder, request.file), (before) => {
    const held = markerIds(before.text, before.format);
    const runs = new Map<string, [Entry, ...Entry[]]>();
    for (const each of request.entries) {
      const { id, entry } = each;
      const shape = shapeOf(entry, before.format);
      const isMarked = findMarker(entry, before.format, id) !== undefined;
      if (shape === "file" || !isMarked || held.has(id) || elsewhere.has(id)) continue;
      held.add(id);
      const key = runKey(each, before.format);
      if (!runs.get(key)?.push(each)) runs.set(key, [each]);
    }
    const filed = new Map<string, Filed>();
    const note = [...runs.values()].reduce((sum, run) => withRun(sum, run, filed), before);
    const isLeft = ({ id, entry }: Entry): boolean =>
      held.has(id) && !filed.has(id) && shapeOf(entry, note.format) !== "file";
    if (request.confirm) noteHeld(note, request.entries.filter(isLeft), filed);
    const result = request.entries.map(({ id }) => filed.get(id) ?? null);
    return { note: runs.size ? note : undefined, result };
  });
}
