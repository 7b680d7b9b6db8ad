import type { VNode } from "preact";
import { shorten } from "../../../../core/notes/one-line";
import { t } from "../../../../platform/strings";
import { FileButton } from "../../../../ui/file-button";
import { PdfList } from "./pdf-list";
import { usePdfFiles } from "./use-pdf-files";

/** Takes a file in place of the PDF at `url`, which could not be read. */
export function AddPdfPage({ url, warning }: { url?: string; warning?: string }): VNode {
  const { rows, isOver, add } = usePdfFiles(url);
  const isFirst = url && !rows.some((row) => row.url);
  return (
    <main class="stack add-pdf">
      <h1>{t("pdfAddOne")}</h1>
      {isFirst && warning && <p class="notice warn">{warning}</p>}
      <div class={isOver ? "stack pdf-zone over" : "stack pdf-zone"}>
        <p>{isFirst ? t("pdfAddOneHint", shorten(url, 120)) : t("pdfAddHint")}</p>
        <FileButton
          label={t(isFirst ? "pdfChoose" : "pdfChooseMany")}
          accept=".pdf,application/pdf"
          multiple={!isFirst}
          onFiles={add}
        />
      </div>
      <PdfList rows={rows} />
    </main>
  );
}
