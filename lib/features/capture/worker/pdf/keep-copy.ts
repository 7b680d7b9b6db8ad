/** Keeps the PDF itself beside its note. */
import { attachmentName, MAX_PDF_BYTES } from "../../../../core/notes/attachment";
import { isNotePath } from "../../../../core/notes/note-path";
import { markdownTarget } from "../../../../core/notes/text/markdown/escape";
import type { Rule } from "../../../../core/routing/rule";
import { sha256 } from "../../../../platform/sha256";
import { t } from "../../../../platform/strings";
import type { SavedImage } from "../../download-image";
import { savesPdfs } from "../../store/settings";
import type { Draft } from "../draft";

/** The draft with a link to the PDF at its top, if a rule or the setting asks for a copy. */
export async function withCopy(draft: Draft, file: Blob | undefined, rule?: Rule): Promise<Draft> {
  const { capture, body } = draft;
  if (!file || !isNotePath(capture.destination.file)) return draft;
  if (!(rule?.savePdf ?? (await savesPdfs.get()))) return draft;
  if (file.size > MAX_PDF_BYTES) {
    const notices = [...(capture.notices ?? []), t("pdfCopyTooLarge")];
    return { ...draft, capture: { ...capture, notices } };
  }
  // The link leads to the copy once the entry is written. A text that was edited has it already.
  const link = `[${t("pdfCopy")}](${markdownTarget(capture.url)})`;
  return {
    ...draft,
    body: body.includes(link) ? body : `${link}\n\n${body}`.trim(),
    pdfFile: file,
  };
}

export async function namedCopy(data: Blob): Promise<SavedImage> {
  const digest = await sha256(new Uint8Array(await data.arrayBuffer()));
  return { name: attachmentName(digest, "pdf"), data };
}
