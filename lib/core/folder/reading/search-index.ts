import type { IndexStanding } from "../../protocol/search";
import type { OperationArgs } from "../../protocol/operations";
import { Refusal } from "../../refusal";
import { checkedList } from "../../search/stored/store";
import type { Folder } from "../folder";
import { listNotes } from "../list-notes";
import { refreshIndex, refreshUnderWay } from "../note-index";
import { readText } from "./read-text";

/** A long refresh is told of this often, so that its progress can be shown. */
const REPORT_MS = 400;

export async function searchIndex(
  folder: Folder,
  { step, damaged }: OperationArgs<"searchIndex">,
): Promise<IndexStanding> {
  if (damaged) await folder.search.drop(damaged);
  const work = step === "refresh" ? refreshIndex(folder, "search") : refreshUnderWay(folder)?.ends;
  const late = (): Promise<boolean> => folder.pause(REPORT_MS).then(() => true);
  const isBusy = work && step !== "open" && (await Promise.race([work.then(() => false), late()]));
  const progress = isBusy
    ? (refreshUnderWay(folder)?.progress ?? { done: 0, total: 0 })
    : undefined;
  return { segments: checkedList(await folder.search.store.list()), progress };
}

/** A note's whole text, in whatever encoding a search would read it. */
export async function readNote(folder: Folder, file: string): Promise<string> {
  const note = await folder.read(file, 0).catch(() => undefined);
  if (note?.facts.exists && folder.toolkit.isUtf8(note.bytes)) return note.text;
  // Only a listing leads through links, and only what it gives may be read.
  const listed = (await listNotes(folder)).find((each) => each.file === file);
  if (!listed) throw new Refusal(`${file} is no longer in the notes folder.`);
  return (await readText(folder, listed)).note.text;
}
