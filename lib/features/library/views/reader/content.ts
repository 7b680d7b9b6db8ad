import { EMBEDDED } from "../../../../core/notes/attachment";
import { attachmentLink } from "../../../../core/notes/attachment-links";
import { formatOf } from "../../../../core/notes/format";
import { db } from "../../../capture/index";
import type { Target } from "../../shelf/row";
import { orgAsMarkdown } from "../../../../core/notes/text/org/as-markdown";

/** An entry with the text that its file has, unless the store has the same. */
export type FullTarget = Target & { written: string | undefined };

export interface Content {
  /** The user's own words, as plain text. */
  note: string;
  markdown: string;
  /** The name of each saved image, by its address. */
  images: Record<string, string>;
}

/** What there is to read of an entry. Edits in the notes come before what was captured. */
export async function contentOf({ key, entry, isCapture, written }: FullTarget): Promise<Content> {
  const body = isCapture ? await db.bodies.get(key) : undefined;
  const images = body?.images ?? {};
  if (written !== undefined) {
    const markdown = formatOf(entry.file) === "org" ? orgAsMarkdown(written) : written;
    return { note: "", markdown, images };
  }
  const { note = "", description = "" } = (await db.captures.get(key)) ?? {};
  const words = note === entry.title ? "" : note;
  const saved = (at: string): string => (images[at] ? attachmentLink("", images[at]) : at);
  const markdown = body?.markdown.replace(EMBEDDED, saved) ?? "";
  return { note: words || (body ? "" : description), markdown, images };
}
