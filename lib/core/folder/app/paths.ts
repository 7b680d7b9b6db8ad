import type { Top } from "../folder";

/** A path from an app's settings with plain slashes, unless it leaves the vault or is hidden. */
export function settingPath(path: string): string | undefined {
  const names = path
    .normalize("NFC")
    .split(/[/\\]/)
    .map((name) => name.trim())
    .filter((name) => name && name !== ".");
  return names.some((name) => /^\.|[:\p{Cc}]/u.test(name)) ? undefined : names.join("/");
}

/** A folder from an app's settings as "" or with a slash at its end. */
export function settingFolder(path: string): string | undefined {
  const plain = settingPath(path);
  return plain && `${plain}/`;
}

/** A folder of the vault as the notes folder names it, if it lies in that. */
export function folderInNotes({ inside }: Top, path: string): string | undefined {
  const folder = settingFolder(path);
  const start = inside.normalize("NFC");
  return folder?.toLowerCase().startsWith(start.toLowerCase())
    ? folder.slice(start.length)
    : undefined;
}

/** A regular expression for the paths that start with this text. */
export function startingWith(text: string): string {
  return `^${text.normalize("NFC").replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")}`;
}
