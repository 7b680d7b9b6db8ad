import type { PDFPageProxy } from "pdfjs-dist";
import type { Tag } from "../model";

interface Element {
  role?: string;
  id?: string;
  children?: Element[];
}

const USED = /^(H[1-6]?|Title|LI|Caption|TOCI)$/;

/** The nearest heading, list item or caption around each piece of a page's marked content. */
export async function readTags(page: PDFPageProxy): Promise<Map<string, Tag>> {
  const tags = new Map<string, Tag>();
  function visit({ role = "", id, children = [] }: Element, around?: Tag): void {
    const tag = USED.test(role) ? { role } : around;
    if (id && tag) tags.set(id, tag);
    for (const child of children) visit(child, tag);
  }
  visit((await page.getStructTree().catch(() => undefined)) ?? {});
  return tags;
}
