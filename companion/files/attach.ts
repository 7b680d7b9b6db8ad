import { createHash } from "node:crypto";
import { lstat, mkdir, realpath } from "node:fs/promises";
import { join, relative, sep } from "node:path";
import {
  attachmentName,
  ATTACHMENTS,
  imageExtension,
  MAX_IMAGE_BYTES,
} from "../../lib/notes/attachment";
import { Refusal } from "../../lib/notes/refusal";
import type { Notes } from "../config";
import { explainFileError, ifPresent } from "./file-error";
import { withLock } from "./lock";
import { replaceFile } from "./replace-file";
import { notesRoot } from "./resolve-note";

/** Writes an image unless it is there. Its name comes from its bytes, never from the message. */
export async function attach(notes: Notes, base64: string): Promise<string> {
  const bytes = Buffer.from(base64, "base64");
  const extension = bytes.length <= MAX_IMAGE_BYTES && imageExtension(bytes);
  if (!extension) throw new Refusal("An attachment must be an image of at most 10 MB.");
  const name = attachmentName(createHash("sha256").update(bytes).digest("hex"), extension);
  try {
    const root = await notesRoot(notes);
    await mkdir(join(root, ATTACHMENTS), { recursive: true });
    const path = join(await realpath(join(root, ATTACHMENTS)), name);
    if (relative(root, path).toLowerCase().split(sep).includes(".git")) {
      throw new Refusal(`${ATTACHMENTS} is a link into .git, where Baleen never writes.`);
    }
    await withLock(
      path,
      async () => (await ifPresent(lstat(path))) ?? replaceFile(path, bytes, undefined),
    );
    return name;
  } catch (error) {
    throw explainFileError(`${ATTACHMENTS}/${name}`, error);
  }
}
