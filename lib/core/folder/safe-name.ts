import { usualInbox } from "./app/inbox";
import type { Folder } from "./folder";

/** What Windows or a browser's File System Access refuses anywhere in a name, and at its ends. */
const UNSEEN = /[\p{Cf}\p{Noncharacter_Code_Point}]/gu;
const FORBIDDEN = /\s*["*:<>?\\|]+\s*/g;
const AT_THE_ENDS = /^[\s~]+|(?<=^[\s~]*\.)[\s.~]+|[\s.~]+$/g;
const DEVICE = /^(\.?(?:con|prn|aux|nul|clock\$|com[\d¹²³]|lpt[\d¹²³]))(?= *(\.|$))/i;
const SHELL_ENDING = /\.(?=(lnk|url|scf|local|\{.*\})$)/i;

/** One part of a path, as every host and system takes it. */
function safeName(name: string): string {
  const plain = name.replace(UNSEEN, "");
  const parted = plain.replace(FORBIDDEN, (found, at: number) =>
    /^\.\w+$/.test(plain.slice(at + found.length)) ? "" : " ",
  );
  const safe = parted.replace(AT_THE_ENDS, "").replace(DEVICE, "$1_").replace(SHELL_ENDING, "_");
  return safe !== name && /^(\.\w+)?$/.test(safe) ? `Untitled${safe}` : safe;
}

/** A destination as it is written. A file or folder that is there keeps its name; a new one is safe. */
export async function destinationIn(folder: Folder, file: string): Promise<string> {
  const plain = await usualInbox(folder, folder.plainName(file));
  // Only Emacs's current buffer has a full path, and that file is there.
  if (/^([/\\]|[a-z]:[/\\])/i.test(plain)) return plain;
  let path = "";
  for (const name of plain.split("/")) {
    const safe = safeName(name);
    path += `${safe === name || (await folder.has(path + name)) ? name : safe}/`;
  }
  return path.slice(0, -1);
}
