import { composeFile, toTree } from "../../core/notes/entry/compose";
import type { Format } from "../../core/notes/format";
import { shapeOf } from "../../core/notes/marker";
import { readOutline } from "../../core/notes/outline/outline";
import { stepsFor } from "../../core/notes/page-note/add-part";
import { withEdits } from "../../core/notes/page-note/blocks";
import { pageEntryWith } from "../../core/notes/page-note/page-entry";
import type { Capture } from "./capture";
import { fromPage, isArticle, partsOf, textOfPart } from "./part";
import { inFormat, renderCapture } from "./render";
import { capturesIn } from "./store/captures";
import { db } from "./store/database";

export interface Exported {
  capture: Capture;
  body: string;
}

/** Each capture that has an entry of its own, with the later ones that are added to that. */
function byEntry(all: Exported[]): [Exported, ...Exported[]][] {
  const entries = new Map<string, [Exported, ...Exported[]]>();
  for (const each of all) {
    const { id, added, joins } = each.capture;
    const entry = added?.to ?? joins?.follows ?? id;
    if (!entries.get(entry)?.push(each)) entries.set(entry, [each]);
  }
  return [...entries.values()];
}

/** Front matter can head only an entry that is alone in its file. */
function entryOf(
  [first, ...later]: [Exported, ...Exported[]],
  format: Format,
  isAlone: boolean,
): string {
  const { id } = first.capture;
  const whole = { ...inFormat(first.capture, format), body: first.body };
  const own = renderCapture(whole);
  const fits = isAlone || shapeOf(own, format) !== "file";
  let text = fits ? own : renderCapture({ ...whole, template: "heading" });
  // A PDF and its abstract page each bring only their own text up to date.
  const articles = new Map<Capture["isPdf"], string>();
  if (isArticle(first.capture))
    articles.set(first.capture.isPdf, fromPage(first.capture, first.body));
  for (const { capture, body } of later) {
    const entry = pageEntryWith(readOutline(text, format), id);
    const topHeading = entry?.topHeading ?? "flat";
    const previous = articles.get(capture.isPdf);
    const parts = partsOf({ ...capture, body }, { id, file: "", format, topHeading, previous });
    if (!entry) text += `\n${parts.map(textOfPart).join("\n")}`;
    for (const step of entry ? parts.flatMap(stepsFor) : []) {
      const outline = readOutline(text, format);
      const now = pageEntryWith(outline, id);
      if (now) text = withEdits(text, step(outline, now));
    }
    if (isArticle(capture)) articles.set(capture.isPdf, fromPage(capture, body));
  }
  return text;
}

/** The text of a file with these captures, which are in the order of their making. */
export function exportCaptures(all: Exported[], format: Format): string {
  const entries = byEntry(all).map((group, _, groups) => {
    const { destination, newestFirst } = group[0].capture;
    const entry = entryOf(group, format, groups.length === 1);
    return { heading: destination.heading, newestFirst, entry };
  });
  return composeFile(toTree(entries), format);
}

/** Everything that was captured to a file, as Markdown or Org, from the store alone. */
export async function exportFile(file: string, format: Format): Promise<string> {
  const captures = await capturesIn(file).toArray();
  const bodies = await db.bodies.bulkGet(captures.map(({ id }) => id));
  const all = captures.map((capture, at) => ({ capture, body: bodies[at]?.markdown ?? "" }));
  return exportCaptures(all, format);
}
