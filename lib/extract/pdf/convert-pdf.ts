import { paragraph, text } from "../../core/notes/text/tree";
import type { ConvertedPdf, PdfHighlight, PdfOptions } from "./converted";
import { highlightsOf, type Annotation } from "./read/annotations";
import { readMetadata } from "./read/metadata";
import { withPdf } from "./read/open";
import { pauses } from "./read/pause";
import { checkPdfLimit, PdfRefusal } from "../../core/pages/pdf-refusal";

/** Converts a PDF, and leaves its bytes as they are. Throws a `PdfRefusal` that names the cause. */
export function convertPdf(bytes: Uint8Array, options: PdfOptions = {}): Promise<ConvertedPdf> {
  const pause = pauses(options.signal);
  return withPdf(bytes, options, async (pdf) => {
    const texts: string[] = [];
    const highlights: PdfHighlight[] = [];
    let characters = 0;
    for (let number = 1; number <= pdf.numPages; number++) {
      await pause();
      const page = await pdf.getPage(number);
      const { items } = await page.getTextContent();
      const words = items.map((it) => ("str" in it ? it.str + (it.hasEOL ? "\n" : "") : ""));
      texts.push(words.join("").trim());
      checkPdfLimit("characters", (characters += texts.at(-1)?.length ?? 0));
      highlights.push(...highlightsOf((await page.getAnnotations()) as Annotation[], number));
      options.onProgress?.(number, pdf.numPages);
    }
    if (!characters) throw new PdfRefusal("scan");
    const metadata = await readMetadata(pdf);
    const firstPageLines = texts[0]?.split("\n") ?? [];
    const children = texts.filter(Boolean).map((it) => paragraph([text(it.replace(/\s+/g, " "))]));
    return {
      tree: { type: "root", children },
      title: metadata.info.Title || (firstPageLines[0] ?? ""),
      pages: pdf.numPages,
      metadata,
      firstPageLines,
      authors: [],
      abstract: "",
      highlights,
      notices: [],
    };
  });
}
