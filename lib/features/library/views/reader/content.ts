import { EMBEDDED } from "../../../../core/notes/attachment";
import { attachmentLink } from "../../../../core/notes/attachment-links";
import { formatOf } from "../../../../core/notes/format";
import { orgAsMarkdown } from "../../../../core/notes/text/org/as-markdown";
import { db } from "../../../capture/index";
import type { Remote } from "../../shelf/remote";
import type { Target } from "../../shelf/row";
import type { Shelf } from "../../shelf/shelf";
import type { NoteText } from "./note/read-note";

/** An entry with the text that its file has, unless the store has the same. */
export type FullTarget = Target & { written: string | undefined };

/** What there is to read of an entry. */
export interface Source extends NoteText {
  /** The user's own words, as plain text. */
  note: string;
  /** The name of each saved image, by its address. */
  images: Record<string, string>;
}

/** Edits in the notes come before what was captured. */
async function writtenOrStored({ key, entry, isCapture, written }: FullTarget): Promise<Source> {
  const body = isCapture ? await db.bodies.get(key) : undefined;
  const images = body?.images ?? {};
  const { title, file } = entry;
  if (written !== undefined) {
    return { note: "", text: written, format: formatOf(file) ?? "md", title, images };
  }
  const { note = "", description = "" } = (await db.captures.get(key)) ?? {};
  const words = note === title ? "" : note;
  const saved = (at: string): string => (images[at] ? attachmentLink("", images[at]) : at);
  const text = body?.markdown.replace(EMBEDDED, saved) ?? "";
  return { note: words || (body ? "" : description), text, format: "stored", title, images };
}

/** A note of its own is read from its file, whole. Baleen's copy serves while that is away. */
export async function sourceOf(target: FullTarget, shelf: Remote<Shelf>): Promise<Source> {
  const { entry, isWholeNote, isCapture } = target;
  const written =
    isWholeNote && entry.line > 0 && !entry.waiting
      ? await shelf.note(entry.file).catch((error: unknown) => {
          if (isCapture) return target.written;
          throw error;
        })
      : target.written;
  return writtenOrStored({ ...target, written });
}

/** An entry's own text as Markdown, to send elsewhere. */
export async function contentOf(target: FullTarget): Promise<{ note: string; markdown: string }> {
  const { note, text, format } = await writtenOrStored(target);
  return { note, markdown: format === "org" ? orgAsMarkdown(text) : text };
}
