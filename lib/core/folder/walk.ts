import type { Child, Folder, SeenFolder } from "./folder";

/** Hidden files and folders, and Emacs's lock and auto-save files. */
export const NOT_NOTES = /^[.#]|^node_modules$/;

export interface FolderFiles {
  /** "" for the top, else a path that ends in a slash. */
  prefix: string;
  files: Child[];
}

/** Each folder once, through links too, with its files. It looks at no plain file, so it is quick. */
export async function filesByFolder(
  folder: Folder,
  isWanted: (child: Child, prefix: string) => boolean,
): Promise<FolderFiles[]> {
  const found: FolderFiles[] = [];
  const visited = new Set<string>();
  const folders: [string, SeenFolder][] = [["", await folder.top()]];
  for (const [prefix, { key, children }] of folders) {
    if (visited.has(key)) continue;
    visited.add(key);
    const files: Child[] = [];
    for (const child of (await children()) ?? []) {
      if (!isWanted(child, prefix)) continue;
      const seen = child.isFile ? undefined : await child.look(prefix + child.name);
      if (seen && "children" in seen) folders.push([`${prefix}${child.name}/`, seen]);
      else files.push(child);
    }
    found.push({ prefix, files });
  }
  return found;
}
