import type { Child, SeenFile, SeenFolder } from "../../../core/folder/folder";
import { isPassing, nameOf, onFile } from "./faults";
import { bytesOf, versionOf } from "./handles";

/** The grant can lapse in the middle of a listing, which must not then look like an empty folder. */
const isDenied = (error: unknown): boolean => nameOf(error) === "NotAllowedError";

async function seeFile(handle: FileSystemFileHandle, file: string): Promise<SeenFile | undefined> {
  const passOver = (error: unknown): undefined => {
    if (isPassing(error) || isDenied(error)) throw error;
    return undefined;
  };
  let first = await onFile(file, () => handle.getFile().catch(passOver));
  const read = async (): Promise<Uint8Array> => {
    // A snapshot cannot be read once its file has changed, so a second try takes a new one.
    const snapshot = first;
    first = undefined;
    return bytesOf(snapshot ?? (await handle.getFile()));
  };
  const bytes = (patience?: number): Promise<Uint8Array | undefined> =>
    onFile(file, () => read().catch(read).catch(passOver), patience);
  return first && { version: versionOf(first), size: first.size, bytes };
}

async function childrenOf(folder: FileSystemDirectoryHandle): Promise<Child[]> {
  const children: Child[] = [];
  for await (const handle of folder.values()) {
    children.push({
      name: handle.name,
      isFile: handle.kind === "file",
      look: async (file) =>
        handle instanceof FileSystemFileHandle
          ? seeFile(handle, file)
          : seeFolder(handle as FileSystemDirectoryHandle, file),
    });
  }
  return children;
}

/** A folder by its path; "" for the top. Only the top must be readable. */
export function seeFolder(folder: FileSystemDirectoryHandle, path: string): SeenFolder {
  const list = (): Promise<Child[] | undefined> =>
    childrenOf(folder).catch((error: unknown) => {
      if (!path || isDenied(error)) throw error;
      return undefined;
    });
  return { key: path, children: () => onFile(path || folder.name, list) };
}
