import { attachmentLink } from "../notes/attachment";
import { withImageAddresses } from "../notes/text/images";
import { type Body, db } from "../store/database";
import { ask } from "./companion";

async function toBase64(data: Blob): Promise<string> {
  const bytes = new Uint8Array(await data.arrayBuffer());
  let binary = "";
  for (let at = 0; at < bytes.length; at += 8192) {
    binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  }
  return btoa(binary);
}

/** Writes a body's saved images into the notes folder, before any entry links to them. */
export async function sendAttachments(body: Body | undefined): Promise<void> {
  for (const name of new Set(body?.imageNames)) {
    const image = await db.images.get(name);
    if (image) await ask("attach", { base64: await toBase64(image.data) });
  }
}

/** A body's Markdown as `file` gets it: with relative links to its saved images. */
export function markdownFor(file: string, body: Body | undefined): string {
  const { markdown = "", images = {} } = body ?? {};
  const links = Object.entries(images).map(
    ([address, name]) => [address, attachmentLink(file, name)] as const,
  );
  return links.length ? withImageAddresses(markdown, new Map(links)) : markdown;
}
