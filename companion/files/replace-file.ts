import type { BigIntStats } from "node:fs";
import { renameSync, statSync, unlinkSync } from "node:fs";
import { mkdir, open, rm } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { digest } from "./note";

/** Changes whenever a file is written, replaced or removed. */
export function versionOf(stats: BigIntStats | undefined): string {
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeNs} ${stats.ctimeNs}` : "";
}

async function writeDraft(path: string, bytes: Buffer, like?: BigIntStats): Promise<void> {
  await rm(path, { force: true });
  const draft = await open(path, "wx", like ? 0o600 : 0o666);
  try {
    await draft.writeFile(bytes);
    if (like) {
      // Only root may give a file away, and some file systems have no owners or modes.
      await draft.chown(Number(like.uid), Number(like.gid)).catch(() => undefined);
      await draft.chmod(Number(like.mode) & 0o7777).catch(() => undefined);
    }
    await draft.sync();
  } finally {
    await draft.close();
  }
}

async function syncFolder(path: string): Promise<void> {
  // Windows cannot open a folder, and needs no such step.
  const folder = await open(path, "r").catch(() => undefined);
  await folder?.sync().catch(() => undefined);
  await folder?.close();
}

/** Puts the draft in the file's place. False, with nothing changed, if it is too late for that. */
type Swap = (draft: string) => Promise<boolean>;

/**
 * Replaces a file in one step, or removes it when there are no bytes. Returns false, with nothing
 * changed, when the file is no longer the one that `read` describes. The caller holds the lock.
 */
export async function replaceFile(
  path: string,
  bytes: Buffer | undefined,
  read: BigIntStats | undefined,
  swap?: Swap,
): Promise<boolean> {
  const folder = dirname(path);
  // One name for each file, so that the next write clears what a killed one left.
  const draft = join(folder, `.baleen-${digest(basename(path)).replace(/\W/g, "")}.tmp`);
  try {
    await mkdir(folder, { recursive: true });
    if (bytes) await writeDraft(draft, bytes, read);
    // Synchronous, to leave another program the least time between the look and the swap.
    const now = statSync(path, { bigint: true, throwIfNoEntry: false });
    if (versionOf(now) !== versionOf(read)) return false;
    if (swap) {
      if (!(await swap(draft))) return false;
    } else if (bytes) renameSync(draft, path);
    else unlinkSync(path);
    await syncFolder(folder);
    return true;
  } finally {
    await rm(draft, { force: true }).catch(() => undefined);
  }
}
