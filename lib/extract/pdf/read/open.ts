import { getDocument, type PDFDocumentProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import type { PdfOptions } from "../converted";
import { checkPdfLimit, PdfRefusal } from "../../../core/pages/pdf-refusal";

/** Readers look this far for the header, as some servers put bytes before it. */
const HEADER_WITHIN = 1024;

function characterMaps({ characterMap }: PdfOptions): object {
  return class {
    async fetch({ name }: { name: string }): Promise<object> {
      if (!characterMap) throw new Error(`There is no character map ${name}.`);
      // A UTF-16 map has all of its UCS-2 twin, so only that one is shipped.
      return {
        cMapData: await characterMap(name.replace("-UCS2-", "-UTF16-")),
        isCompressed: true,
      };
    }
  };
}

/** Opens a PDF for the length of `use`. Nothing in it is run, drawn or fetched. */
export async function withPdf<Result>(
  bytes: Uint8Array,
  options: PdfOptions,
  use: (pdf: PDFDocumentProxy) => Promise<Result>,
): Promise<Result> {
  checkPdfLimit("bytes", bytes.length);
  if (!String.fromCharCode(...bytes.subarray(0, HEADER_WITHIN)).includes("%PDF-"))
    throw new PdfRefusal("notPdf");
  // Once this is loaded, pdf.js parses in the caller's thread and starts none of its own.
  await import("pdfjs-dist/legacy/build/pdf.worker.mjs");
  const task = getDocument({
    // pdf.js takes the buffer away from whoever gave it.
    data: new Uint8Array(bytes),
    isEvalSupported: false,
    enableXfa: false,
    disableFontFace: true,
    useSystemFonts: false,
    useWorkerFetch: false,
    useWasm: false,
    maxImageSize: 0,
    verbosity: 0,
    CMapReaderFactory: characterMaps(options),
  });
  try {
    const pdf = await task.promise.catch((error: Error) => {
      throw new PdfRefusal(error.name === "PasswordException" ? "password" : "damaged");
    });
    checkPdfLimit("pages", pdf.numPages);
    return await use(pdf);
  } finally {
    await task.destroy();
  }
}
