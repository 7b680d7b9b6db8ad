import { attachmentLink } from "../../core/notes/attachment-links";
import { withImageAddresses } from "../../core/notes/text/images";
import type { NotesApp } from "../../core/notes/vault/app";
import { messageOf, Refusal } from "../../core/refusal";
import { toBase64 } from "../../platform/base64";
import { ask } from "../../platform/hosts/ask";
import { t } from "../../platform/strings";
import { type Body, db } from "./store/database";

/** Writes a body's saved images and PDF into the notes folder, before any entry links to them. */
export async function sendAttachments(body: Body | undefined, note: string): Promise<void> {
  for (const name of new Set(body?.imageNames)) {
    const image = await db.images.get(name);
    if (!image) continue;
    const base64 = toBase64(new Uint8Array(await image.data.arrayBuffer()));
    await ask("attach", { base64, note }).catch((error: unknown) => {
      const isOld = name.endsWith(".pdf") && messageOf(error).endsWith("image of at most 10 MB.");
      throw isOld ? new Refusal(t("pdfCopyNeedsUpdate")) : error;
    });
  }
}

/** A body's Markdown as `file` gets it: with relative links to its saved images. */
export function markdownFor(file: string, body: Body | undefined, app?: NotesApp): string {
  const { markdown = "", images = {} } = body ?? {};
  const links = Object.entries(images).map(
    ([address, name]) => [address, attachmentLink(file, name, app)] as const,
  );
  return links.length ? withImageAddresses(markdown, new Map(links)) : markdown;
}
