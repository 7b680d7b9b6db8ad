import { fileNamePart } from "../note-path";

/** What Obsidian cannot link to, then what each system forbids. */
const IN_LINKS = /[#|^[\]]|(?![\x7f-\x9f])\p{Cc}/gu;
const FORBIDDEN = new Map(Object.entries({ mac: /[/:]/g, linux: /\//g }));
const ANYWHERE = /[<>:"/\\?*]/g;
const MAX_CHARACTERS = 245;
/** Leaves room for a counter and the extension. */
const MAX_BYTES = 240;

/** A name as Web Clipper makes it safe, which is by leaving characters out. */
export function safeName(text: string, system = ""): string {
  const forbidden = FORBIDDEN.get(system);
  const legal = text
    .replace(IN_LINKS, "")
    .replace(forbidden ?? ANYWHERE, "")
    .slice(0, 1000);
  const name = forbidden
    ? legal
    : legal.replace(/^(?=(con|prn|aux|nul|com\d|lpt\d)(\.|$))/i, "_").replace(/[\s.]+$/, "");
  return name.replace(/^\./, "_").slice(0, MAX_CHARACTERS);
}

/** Dataview shows a file's name as Markdown, so it may not hold a query. */
const nameOf = (text: string): string =>
  fileNamePart(safeName(text.trim()), MAX_BYTES).replace(/`(?=\s*\$?=)/g, "'");

/** A note's path inside the notes folder. No part can lead up, or into a hidden folder. */
export function noteFile(folder: string, name: string, title: string): string {
  const folders = folder.split(/[/\\]/).map(nameOf).filter(Boolean);
  return [...folders, `${nameOf(name) || nameOf(title) || "Untitled"}.md`].join("/");
}
