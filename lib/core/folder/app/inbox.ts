import type { Folder, SeenFolder } from "../folder";
import { readApp } from "./read-app";

async function folderAt(top: SeenFolder, path: string[]): Promise<SeenFolder | undefined> {
  const [first, ...rest] = path;
  if (!first) return top;
  const next = await (await top.children())?.find(({ name }) => name === first)?.look(first);
  return next && "children" in next ? folderAt(next, rest) : undefined;
}

async function spelledIn(
  folder: Folder,
  prefix: string,
  name: string,
): Promise<string | undefined> {
  const children = await (await folderAt(await folder.top(), prefix.split("/")))?.children();
  const found = children?.find((child) => child.name.toLowerCase() === name.toLowerCase());
  return found && prefix + found.name;
}

/** The note of this name, in any letter case, at the top or among a graph's pages. */
export async function findInbox(folder: Folder, name: string): Promise<string | undefined> {
  const atTop = await spelledIn(folder, "", name);
  const pages = atTop ? undefined : (await readApp(folder)).pages;
  return pages ? spelledIn(folder, pages, name) : atTop;
}

/** A second inbox beside the user's own would be missed, and would clash with it on a Mac. */
export async function usualInbox(folder: Folder, file: string): Promise<string> {
  if (!/^inbox\.(md|org)$/i.test(file)) return file;
  // The usual spellings are tried first, as the top may hold every note.
  for (const name of [file, `I${file.slice(1)}`]) if (await folder.has(name)) return name;
  return (await findInbox(folder, file)) ?? file;
}
