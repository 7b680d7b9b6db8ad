import { Refusal } from "../refusal";
import { formatOf } from "./format";
import { oneLine } from "./one-line";

const MAX_NAME_BYTES = 255;
const MAX_PATH_LENGTH = 1000;
/** Leaves room under MAX_NAME_BYTES for a date, a counter and an extension. */
const TITLE_BYTES = 150;

const byteLength = (text: string): number => new TextEncoder().encode(text).length;

/** The kinds of text file that Baleen changes. */
export type FileKind = "note" | "bibliography";

function problemWith(path: string, parts: string[], kind: FileKind = "note"): string | undefined {
  if (/^(\/|~\/|[a-z]:\/)/i.test(path) || parts.some((part) => /^\.\.[. ]*$/.test(part))) {
    return "leaves the notes folder. Give a path inside it, such as wiki/emacs.org";
  }
  if (parts.some((part) => /^(\.git[. ]*(:.*)?|git~\d)$/i.test(part))) {
    return "is inside .git, where Baleen never writes";
  }
  if (parts.some((part) => /^\.(obsidian|logseq)[. ]*(:.*)?$/i.test(part))) {
    return "is among your notes app's settings, where Baleen never writes";
  }
  if (/\p{Cc}/u.test(path)) return "holds a line break or another control character";
  if (/\.(gpg|pgp|asc|age)$/i.test(path)) return "is encrypted, and Baleen cannot write to it";
  if (kind === "bibliography") {
    if (!/\.bib$/i.test(path)) return "is not a bibliography. The name must end in .bib";
    if (parts.some((part) => part.startsWith("."))) return "is hidden, as an app's settings are";
  } else if (!formatOf(path))
    return "is not a note. The name must end in .md or .org, or in / for a folder";
  if (path.length > MAX_PATH_LENGTH || parts.some((part) => byteLength(part) > MAX_NAME_BYTES)) {
    return `is too long: a name has at most ${MAX_NAME_BYTES} bytes`;
  }
  return undefined;
}

/** A note's path relative to the notes folder, with forward slashes. Refuses any other path. */
export function notePath(file: string, kind: FileKind = "note"): string {
  const path = file.trim().replaceAll("\\", "/");
  if (!path) throw new Refusal("Name a file, such as inbox.md or inbox.org.");
  const parts = path.split("/").filter((part) => part && part !== ".");
  const problem = problemWith(path, parts, kind);
  if (problem) throw new Refusal(`"${oneLine(file).slice(0, 200)}" ${problem}.`);
  return parts.join("/");
}

/** False for a destination that is no note in the notes folder. */
export function isNotePath(file: string): boolean {
  const path = file.replaceAll("\\", "/");
  return !problemWith(path, path.split("/"));
}

/** Text as part of a file name that is legal on Linux, macOS and Windows, and in a wiki link. */
export function fileNamePart(text: string, maxBytes: number = TITLE_BYTES): string {
  const legal = text
    .slice(0, 1000)
    .normalize("NFC")
    .replace(/[\u202a-\u202e\u2066-\u2069]/g, "")
    .replace(/[<>:"/\\|?*#^[\]]/g, " ");
  let name = "";
  for (const character of oneLine(legal).replace(/^[.~ ]+/, "")) {
    if (byteLength(name + character) > maxBytes) break;
    name += character;
  }
  return name
    .replace(/[. ]+$/, "")
    .replace(/^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³])(?= *(\.|$))/i, "$1_");
}
