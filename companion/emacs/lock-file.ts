import fs from "node:fs";
import { hostname, uptime } from "node:os";
import { basename, dirname, join } from "node:path";
import { errorCode } from "../files/file-error";

/** Nothing tells whether an Emacs on another machine still runs, so its lock counts this long. */
const FOREIGN_MS = 24 * 60 * 60 * 1000;
/** The clock may have been set since the start. */
const BOOT_SLACK_MS = 60_000;

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
  // A killed process stays listed until its parent takes note.
  const status = `/proc/${pid}/status`;
  return !fs.existsSync(status) || !/^State:\s*[ZX]/m.test(fs.readFileSync(status, "latin1"));
}

/** Emacs's lock is a link, or else a file, that reads USER@HOST.PID or USER@HOST.PID:BOOT. */
function readLock(lock: string): { owner: string; age: number } | undefined {
  const stats = fs.lstatSync(lock, { throwIfNoEntry: false });
  if (!stats || !(stats.isSymbolicLink() || (stats.isFile() && stats.size < 1000))) return;
  const owner = stats.isFile() ? fs.readFileSync(lock, "utf8") : fs.readlinkSync(lock);
  return { owner: owner.trim(), age: Date.now() - stats.mtimeMs };
}

/** Why a note must wait, if a living Emacs has locked it. */
export function liveLock(path: string, file: string): string | undefined {
  const name = `.#${basename(path)}`;
  // A name of the greatest length has no room for a lock.
  const lock = Buffer.byteLength(name) > 255 ? undefined : readLock(join(dirname(path), name));
  const [, host = "", pid] = /@([^@]*)\.([1-9]\d{0,8})(?::-?\d+)?$/.exec(lock?.owner ?? "") ?? [];
  if (!lock || !pid) return undefined;
  const short = (full: string): string => full.toLowerCase().replace(/\..*/, "");
  if (short(host) !== short(hostname())) {
    return lock.age > FOREIGN_MS
      ? undefined
      : `${file} has unsaved changes in Emacs on ${host}. Save it there, or delete its lock ${name}.`;
  }
  if (lock.age > uptime() * 1000 + BOOT_SLACK_MS || !isRunning(Number(pid))) return undefined;
  return (
    `${file} has unsaved changes in an Emacs that does not answer (its lock is ${name}). ` +
    "Save the file, or run M-x server-start there."
  );
}
