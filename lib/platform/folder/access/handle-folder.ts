import type { Folder, SettingsReader } from "../../../core/folder/folder";
import { notePath } from "../../../core/notes/note-path";
import { MAX_SETTINGS_BYTES } from "../../../core/folder/plugins-for";
import { pause } from "../../pause";
import { searchDatabase } from "../../search-database";
import { onFile, sleep } from "./faults";
import { bytesOf, findFile, findFolder, makeFile, replaceBytes } from "./handles";
import { indexDatabase } from "./index-database";
import { seeFolder } from "./listing";
import { readNote, updateNote } from "./notes";
import { BROWSER_TOOLKIT } from "./toolkit";

type Directory = FileSystemDirectoryHandle;

async function has(top: Directory, path: string): Promise<boolean> {
  const looks = [findFile(top, path), findFolder(top, path.split("/"))];
  return (await Promise.all(looks.map((look) => look.catch(() => undefined)))).some(Boolean);
}

/**
 * On macOS and Windows a file answers to its name in any letter case, but its handle keeps the
 * spelling that was asked for. If it also answers to its name in capitals, all spellings are one.
 */
async function identify(top: Directory, file: string): Promise<string> {
  const path = notePath(file).normalize("NFC");
  const [lower, upper] = [path.toLowerCase(), path.toUpperCase()];
  return (await has(top, lower)) && (await has(top, upper)) ? lower : path;
}

function attach(top: Directory, file: string, bytes: Uint8Array): Promise<void> {
  return onFile(file, async () => {
    const { handle } = await makeFile(top, file);
    if (!(await handle.getFile()).size) await replaceBytes(handle, bytes);
  });
}

function readerIn(top: Directory, folders: string[]): SettingsReader {
  return async (settings) => {
    const found = await findFile(top, [...folders, settings].join("/")).catch(() => undefined);
    const read = async (blob: Blob): Promise<Uint8Array> =>
      blob.size > MAX_SETTINGS_BYTES ? new Uint8Array() : bytesOf(blob);
    return found?.handle
      .getFile()
      .then(read)
      .catch(() => new Uint8Array());
  };
}

/** The browser cannot look above the chosen folder. */
function vaultsAbove(top: Directory, file: string): SettingsReader[] {
  const names = notePath(file).split("/");
  return names.map((_, depth) => readerIn(top, names.slice(0, depth)));
}

function toFolder(top: Directory): Folder {
  return {
    key: crypto.randomUUID(),
    toolkit: BROWSER_TOOLKIT,
    index: indexDatabase(top),
    search: searchDatabase(top),
    // Even a hundred notes take the browser longer to list than a capture takes.
    listsAtOnce: 0,
    pause: (ms) => (ms ? sleep(ms) : pause()),
    plainName: notePath,
    has: (path) => has(top, path),
    identify: (file) => identify(top, file),
    top: async () => seeFolder(top, ""),
    read: (file, patience) => readNote(top, file, patience),
    update: (file, change, kind) => updateNote(top, file, change, kind),
    attach: (file, bytes) => attach(top, file, bytes),
    vaultsAbove: async (file) => vaultsAbove(top, file),
    tops: async () => [
      { name: top.name, inside: "", holds: (name) => has(top, name), read: readerIn(top, []) },
    ],
  };
}

let last: { handle: Directory; folder: Folder } | undefined;

/** The same object for the same folder, so that what is remembered of its notes lasts. */
export async function folderAt(handle: Directory): Promise<Folder> {
  const isSame = last?.handle === handle || (await last?.handle.isSameEntry(handle));
  last = { handle, folder: isSame && last ? last.folder : toFolder(handle) };
  return last.folder;
}
