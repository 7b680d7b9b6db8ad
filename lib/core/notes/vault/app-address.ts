import { formatOf } from "../format";
import { isNotePath } from "../note-path";
import type { NotesApp } from "./app";

/** The address that shows a note in its own app, if it has one. */
export function appAddress({ kind, name, inside }: NotesApp, file: string): string | undefined {
  if (!isNotePath(file)) return undefined;
  const [top, path] = [name, inside + file].map(encodeURIComponent);
  if (kind === "logseq") return `logseq://graph/${top}?file=${path}`;
  const isShown = kind === "obsidian" && formatOf(file) === "md";
  return isShown ? `obsidian://open?vault=${top}&file=${path}` : undefined;
}
