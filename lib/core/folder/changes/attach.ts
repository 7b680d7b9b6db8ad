import {
  attachmentName,
  imageExtension,
  isPdf,
  MAX_IMAGE_BYTES,
  MAX_PDF_BYTES,
} from "../../notes/attachment";
import { attachmentFolder } from "../../notes/attachment-links";
import { notePath } from "../../notes/note-path";
import { Refusal } from "../../refusal";
import { readApp } from "../app/read-app";
import type { Folder } from "../folder";

/** Writes an image or a PDF unless it is there. Its name comes from its bytes, never from the message. */
export async function attach(folder: Folder, base64: string, note?: string): Promise<string> {
  const bytes = folder.toolkit.fromBase64(base64);
  const extension =
    (bytes.length <= MAX_IMAGE_BYTES && imageExtension(bytes)) ||
    (bytes.length <= MAX_PDF_BYTES && isPdf(bytes) && "pdf");
  if (!extension)
    throw new Refusal(
      "An attachment must be an image of at most 10 MB, or a PDF of at most 25 MB.",
    );
  const name = attachmentName(await folder.toolkit.sha256(bytes), extension);
  const app = note === undefined ? undefined : await readApp(folder);
  await folder.attach(attachmentFolder(note ? notePath(note) : "", app) + name, bytes);
  return name;
}
