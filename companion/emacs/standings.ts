import type { OperationArgs } from "../../lib/delivery/operations";
import type { Standing } from "../../lib/delivery/protocol";
import { markerIds } from "../../lib/notes/entry/find-entry";
import type { Notes } from "../config";
import { idsInFolder } from "../files/locate-entry";
import { loadFile } from "../files/read-note";
import { resolveNote } from "../files/resolve-note";
import { whereabouts } from "./buffer";
import { liveLock } from "./lock-file";

type Entries = OperationArgs<"standings">["entries"];

async function idsOnDisk(path: string): Promise<Set<string>> {
  const loaded = await loadFile(path, path).catch(() => undefined);
  return loaded ? markerIds(loaded.note.text, loaded.note.format) : new Set();
}

function once<T>(read: (key: string) => T): (key: string) => T {
  const known = new Map<string, T>();
  return (key) => known.get(key) ?? (known.set(key, read(key)).get(key) as T);
}

/** How safe each of these entries is now. One that is "lost" must be delivered again. */
export async function standingsOf(
  notes: Notes,
  entries: Entries,
): Promise<(Standing | "safe" | "lost")[]> {
  const pathOf = once((file) => resolveNote(notes, file).catch(() => ""));
  const paths = await Promise.all(entries.map(({ file }) => pathOf(file)));
  const ids = entries.map(({ id }) => id);
  // Emacs first: a save between the two looks then still shows on disk.
  const answer = await whereabouts(notes, ids, [...new Set(paths)]);
  const known = typeof answer === "string" ? undefined : answer;
  const held = new Map(known?.held);
  const [cut, saved, behind] = [known?.cut, known?.saved, known?.behind].map(
    (list) => new Set(list),
  );
  const onDisk = once(idsOnDisk);
  const anywhere = once(() => idsInFolder(notes));
  const isLocked = once((path) => Boolean(liveLock(path, path)));

  async function standingOf(id: string, path: string): Promise<Standing | "safe" | "lost"> {
    // Its folder is away for now.
    if (!path) return "unsaved";
    const isWritten = (await onDisk(held.get(id) ?? path)).has(id);
    if (held.has(id)) return isWritten ? "safe" : "unsaved";
    if (answer === "busy" || (!known && isLocked(path))) return isWritten ? "written" : "unsaved";
    // The user may be moving it, and a save will tell.
    if (cut?.has(id)) return "unsaved";
    if (saved?.has(id)) return "safe";
    // A buffer that never saw the entry would be saved over it.
    if (isWritten) return behind?.has(path) ? "lost" : "safe";
    return (await anywhere("")).has(id) ? "safe" : "lost";
  }
  return Promise.all(ids.map((id, index) => standingOf(id, paths[index] ?? "")));
}
