import type { PDFDocumentProxy } from "pdfjs-dist";
import type { PdfMetadata } from "../converted";

const isText = (value: unknown): value is string => typeof value === "string";

export async function readMetadata(pdf: PDFDocumentProxy): Promise<PdfMetadata> {
  const found = await pdf.getMetadata().catch(() => undefined);
  const { Custom, ...standard } = (found?.info ?? {}) as { Custom?: object };
  const info = Object.entries<unknown>({ ...Custom, ...standard });
  const xmp = [...((found?.metadata ?? []) as Iterable<[string, unknown]>)];
  return {
    info: Object.fromEntries(info.filter((pair): pair is [string, string] => isText(pair[1]))),
    xmp: Object.fromEntries(
      xmp.filter(
        (pair): pair is [string, string | string[]] =>
          isText(pair[1]) || (Array.isArray(pair[1]) && pair[1].every(isText)),
      ),
    ),
  };
}
