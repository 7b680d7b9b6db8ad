import type { OperationArgs, OperationResult } from "../../../core/protocol/operations";
import type { IndexStanding } from "../../../core/protocol/search";
import { openerOf, type Part } from "../../../core/search/stored/open-index";
import type { Progress } from "../../../core/search/stored/stored-index";
import { fromBase64 } from "../../../platform/base64";

/** The notes folder's part in the shelf. The page reaches it for the thread. */
export type NoteSource = {
  [Name in "searchIndex" | "readIndex" | "readNote"]: (
    args: OperationArgs<Name>,
  ) => Promise<OperationResult<Name>>;
};

/** The notes' host did not give a part of its index. */
export class NotesAway extends Error {}

/** The index that the notes' host keeps. */
export interface Notes {
  parts: Part[];
  progress?: Progress;
  /** Takes the index as it is stored, without a segment that is `damaged`. */
  open: (damaged?: string) => Promise<void>;
  /** Has the host read the files that have changed. */
  refresh: () => Promise<void>;
  /** Goes without the notes until the next refresh. */
  close: () => void;
}

export function followNotes(source: NoteSource, onChange: () => void, signal: AbortSignal): Notes {
  const openParts = openerOf(async (ranges) => {
    const read = await source.readIndex({ ranges }).catch((error: Error) => {
      throw new NotesAway(error.message);
    });
    return read.map((bytes) => (typeof bytes === "string" ? fromBase64(bytes) : bytes));
  });
  let listed = "";
  let asks = 0;

  async function ask(args: OperationArgs<"searchIndex">): Promise<IndexStanding> {
    const standing = await source.searchIndex(args);
    const [turn, list] = [++asks, JSON.stringify(standing.segments)];
    const parts = list === listed ? notes.parts : await openParts(standing.segments);
    if (turn !== asks) return standing;
    const progress = standing.progress?.total ? standing.progress : undefined;
    const isNew = parts !== notes.parts || progress !== notes.progress;
    Object.assign(notes, { parts, progress });
    listed = list;
    if (isNew) onChange();
    const lost = standing.segments.find(({ name }) => !parts.some((it) => it.listed.name === name));
    if (lost) await ask({ step: "open", damaged: lost.name });
    return standing;
  }

  const notes: Notes = {
    parts: [],
    open: async (damaged) => void (await ask({ step: "open", damaged })),
    async refresh() {
      let { progress } = await ask({ step: "refresh" });
      while (progress && !signal.aborted) ({ progress } = await ask({ step: "await" }));
    },
    close() {
      Object.assign(notes, { parts: [], progress: undefined });
      listed = "";
    },
  };
  return notes;
}
