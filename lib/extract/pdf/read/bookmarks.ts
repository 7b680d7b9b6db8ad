import type { PDFDocumentProxy } from "pdfjs-dist";
import type { Bookmark } from "../model";

interface Entry {
  title: string;
  dest: string | unknown[] | null;
  items: Entry[];
}

type Reference = Parameters<PDFDocumentProxy["cachedPageNumber"]>[0];

/** The outline as a flat list. Call it once the pages are read, as only then are they known. */
export async function readBookmarks(pdf: PDFDocumentProxy): Promise<Bookmark[]> {
  const outline = ((await pdf.getOutline().catch(() => undefined)) ?? []) as Entry[];
  if (outline.length === 0) return [];
  const named = (await pdf.getDestinations().catch(() => ({}))) as Record<string, unknown[]>;
  function pageOf({ dest }: Entry): number | undefined {
    const target = (typeof dest === "string" ? named[dest] : dest)?.[0];
    if (typeof target === "number") return target + 1;
    return target ? (pdf.cachedPageNumber(target as Reference) ?? undefined) : undefined;
  }
  const flat = (entries: Entry[], level: number): Bookmark[] =>
    entries.flatMap((entry) => [
      { title: entry.title, level, page: pageOf(entry) },
      ...flat(entry.items, level + 1),
    ]);
  return flat(outline, 1);
}
