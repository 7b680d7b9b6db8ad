import { holdsCopies } from "../../notes/copies";
import { formatOf } from "../../notes/format";
import type { Child, Folder } from "../folder";
import { filesByFolder, NOT_NOTES } from "../walk";

/** One folder's notes, by their names alone. */
export interface Named {
  /** "" for the top, else a path that ends in a slash. */
  prefix: string;
  notes: Child[];
}

/** Every folder with its notes. It opens no note, so it is far quicker than a listing. */
export async function namesByFolder(folder: Folder): Promise<Named[]> {
  const folders = await filesByFolder(
    folder,
    ({ name, isFile }, prefix) => !NOT_NOTES.test(name) && (isFile || !holdsCopies(prefix + name)),
  );
  return folders.map(({ prefix, files }) => ({
    prefix,
    notes: files.filter(({ name }) => formatOf(name)),
  }));
}

/** The seconds that start a note's name, as `20261221091400`. */
export async function takenStamps(folder: Folder): Promise<string[]> {
  const names = (await namesByFolder(folder)).flatMap(({ notes }) => notes);
  return names.flatMap(({ name }) => /^\d{8}T?\d{6}/.exec(name)?.[0].replace("T", "") ?? []);
}
