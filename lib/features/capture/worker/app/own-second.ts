import type { Clip } from "../../../../core/notes/clip";
import { denoteId } from "../../../../core/notes/denote";
import { ask } from "../../../../platform/hosts/ask";
import { perLook } from "../../../../platform/hosts/connection";
import { db } from "../../store/database";

/** The seconds given out since the worker started. A capture has one before it is stored. */
const given = new Set<string>();

const stampOf = (clip: Clip): string => denoteId(clip).replace("T", "");

const takenInNotes = perLook(() => ask("takenStamps", {}));

/** The clip at the first second that names no other note, since that second becomes its id. */
export async function atOwnSecond(clip: Clip): Promise<Clip> {
  const start = clip.capturedAt - (clip.capturedAt % 1000);
  const [inNotes, stored] = await Promise.all([
    takenInNotes().catch(() => []),
    db.captures
      .where("capturedAt")
      .between(start, start + 86_400_000)
      .toArray(),
  ]);
  const taken = new Set([...inNotes, ...stored.map((each) => stampOf({ ...clip, ...each }))]);
  let moved = clip;
  while (taken.has(stampOf(moved)) || given.has(stampOf(moved))) {
    moved = { ...moved, capturedAt: moved.capturedAt + 1000 };
  }
  given.add(stampOf(moved));
  return moved;
}
