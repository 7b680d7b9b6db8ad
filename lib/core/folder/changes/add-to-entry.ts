import { indent, lineEndNear, lineNumber, lineStart, nextLine } from "../../notes/lines";
import { type Outline, readOutline } from "../../notes/outline/outline";
import {
  gapIn,
  laidOutFor,
  type Part,
  type PartEdit,
  stepsFor,
} from "../../notes/page-note/add-part";
import { type Edit, withLf } from "../../notes/page-note/blocks";
import { type PageEntry, pageEntryWith } from "../../notes/page-note/page-entry";
import type { OperationArgs, OperationResult } from "../../protocol/operations";
import type { Swap } from "../../protocol/page-note";
import { Refusal } from "../../refusal";
import { retagEntry } from "../entries/retag-entry";
import type { Folder } from "../folder";
import { type Note, splice } from "../note";

/** Makes edits that are in the order of the text, in the file's own line ends. */
export function withEditsIn(note: Note, edits: Edit[]): Note {
  return edits.reduceRight((sum, { start, end, text }) => {
    return splice(sum, start, end, text.replaceAll("\n", lineEndNear(sum.text, start)));
  }, note);
}

/** Whole lines, which an undo can find again. An entry with no room for tags goes without. */
function tagEdits({ text, format }: Outline, entry: PageEntry, add: string[]): PartEdit[] {
  const own = text.slice(entry.start, entry.end);
  if (own.startsWith("+++") || (format === "org" && entry.topHeading === "flat")) return [];
  const edit = retagEntry(own, format, { add, remove: [] });
  const [start, end] = [lineStart(own, edit.start), nextLine(own, edit.end)];
  const lines = own.slice(start, edit.start) + edit.text + own.slice(edit.end, end);
  const letters = (part: string): string => part.replace(/[^\p{L}\p{N}]/gu, "");
  if (letters(lines) === letters(own.slice(start, end))) return [];
  return [
    { start: entry.start + start, end: entry.start + end, text: withLf(lines), role: "tags" },
  ];
}

/** What an unanswered try has added, as far as the note shows it. An update cannot be told. */
function earlierSwaps(note: Note, found: PageEntry, part: Part): Swap[] {
  const { remark, article, passage } = part;
  const entry = laidOutFor(part, note.text, found);
  const text = withLf(note.text);
  const pieces = [remark, article?.previous === undefined && article?.text, passage?.text];
  return pieces
    .flatMap((piece) => (piece ? `${gapIn(entry)}${indent(piece, entry.margin)}\n` : []))
    .filter((after) => text.includes(after))
    .map((after) => ({ before: "", after }));
}

/** Adds a later capture to its page's entry. A repeat changes nothing. */
export function addToEntry(
  folder: Folder,
  { id, file, part, tags, mayExist }: OperationArgs<"addToEntry">,
): Promise<OperationResult<"addToEntry">> {
  const retag = (outline: Outline, entry: PageEntry): PartEdit[] => tagEdits(outline, entry, tags);
  return folder.update(file, (read) => {
    const swaps: Swap[] = [];
    let note = read;
    let entry: PageEntry | undefined;
    for (const step of [...(tags.length ? [retag] : []), ...stepsFor(part)]) {
      const outline = readOutline(note.text, note.format);
      entry = pageEntryWith(outline, id);
      if (!entry) throw new Refusal(`The entry has just left ${file}.`);
      const edits = step(outline, entry);
      for (const { start, end, text, role } of edits) {
        swaps.push({
          before: withLf(note.text.slice(start, end)),
          after: text,
          ...(role && { role }),
        });
      }
      note = withEditsIn(note, edits);
    }
    const line = lineNumber(note.text, entry?.start ?? 0);
    const done = !swaps.length && mayExist && entry ? earlierSwaps(note, entry, part) : swaps;
    return {
      note: swaps.length ? note : undefined,
      result: { line, swaps: done, standing: note.standing },
    };
  });
}
