import type { VNode } from "preact";
import { t } from "../../../../platform/strings";
import { FileButton } from "../../../../ui/file-button";
import { PdfList } from "./pdf-list";
import { usePdfFiles } from "./use-pdf-files";

/** A button for PDFs, which also makes its whole page take those that are dropped. */
export function PdfDrop(): VNode {
  const { rows, isBusy, isOver, add, clear } = usePdfFiles();
  return (
    <>
      <FileButton label={t("pdfAdd")} accept=".pdf,application/pdf" multiple onFiles={add} />
      {isOver && <p class="pdf-over">{t("pdfDropNow")}</p>}
      {rows.length > 0 && (
        <section class="card stack pdf-tray" aria-label={t("pdfAdd")}>
          <PdfList rows={rows} />
          <button type="button" onClick={clear}>
            {t(isBusy ? "pdfSkipRest" : "pdfDone")}
          </button>
        </section>
      )}
    </>
  );
}
