import { t } from "../../../platform/strings";
import type { PdfProgress } from "./contract";

export function progressText({ pagesRead, pages }: PdfProgress): string {
  return pages ? t("pdfPageOf", pagesRead, pages) : t("pdfOpening");
}
