import { holdsCopies } from "../../notes/copies";
import { formatOf } from "../../notes/format";
import type { Child, Folder, SeenFolder } from "../folder";

/** One folder's notes, by their names alone. */
export interface Named {
  /** "" for the top, else a path that ends in a slash. */
  prefix: string;
  notes: Child[];
}

/** Every folder with its notes. It opens no note, so it is far quicker than a listing. */
export async function namesByFolder(folder: Folder): Promise<Named[]> {
  const found: Named[] = [];
  const visited = new Set<string>();
  const folders: (SeenFolder & { prefix: string })[] = [{ ...(await folder.top()), prefix: "" }];
  for (const { key, children, prefix } of folders) {
    if (visited.has(key)) continue;
    visited.add(key);
    const shown = (await children()).filter(({ name }) => !/^[.#]|^node_modules$/.test(name));
    found.push({ prefix, notes: shown.filter(({ name }) => formatOf(name)) });
    for (const { name, look } of shown.filter(({ isFile }) => !isFile)) {
      const seen = holdsCopies(prefix + name) ? undefined : await look(prefix + name);
      if (seen && "children" in seen) folders.push({ ...seen, prefix: `${prefix}${name}/` });
    }
  }
  return found;
}

/** The seconds that start a note's name, as `20261221091400`. */
export async function takenStamps(folder: Folder): Promise<string[]> {
  const names = (await namesByFolder(folder)).flatMap(({ notes }) => notes);
  return names.flatMap(({ name }) => /^\d{8}T?\d{6}/.exec(name)?.[0].replace("T", "") ?? []);
}
