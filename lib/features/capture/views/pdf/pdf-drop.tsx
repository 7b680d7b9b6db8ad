import { createPortal, type VNode } from "preact";
import { t } from "../../../../platform/strings";
import { FileButton } from "../../../../ui/file-button";
import { PdfList } from "./pdf-list";
import { usePdfFiles } from "./use-pdf-files";

/** A button for PDFs, which also makes its whole page take those that are dropped. */
export function PdfDrop(): VNode {
  const { rows, isBusy, isOver, add, clear } = usePdfFiles();
  const floating = (
    <>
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
  return (
    <div class="pdf-button">
      <FileButton label={t("pdfAdd")} accept=".pdf,application/pdf" multiple onFiles={add} />
      {/* A narrow window hides the button's place. */}
      {createPortal(floating, document.body)}
    </div>
  );
}
