import { answer, type Host } from "../../lib/core/folder/answers";
import { FOLDER_OPERATIONS, type FolderOperation } from "../../lib/core/protocol/folder-operations";
import type { OperationArgs } from "../../lib/core/protocol/operations";
import { type Config, notesOf } from "../config";
import { findUnsavedAddress } from "../emacs/unsaved-address";
import { backupFolder, backupsPath } from "../files/backups";
import { onDisk } from "../files/disk-folder";
import { NODE_TOOLKIT } from "../files/toolkit";
import type { Handlers } from "./handlers";

export function hostFor(config: Config): Host {
  return {
    toolkit: NODE_TOOLKIT,
    folder: () => onDisk(notesOf(config)),
    backups: (profile) => backupFolder(backupsPath(config, profile)),
  };
}

const shared = FOLDER_OPERATIONS.map((op) => [
  op,
  (args: OperationArgs<FolderOperation>, config: Config) => answer(hostFor(config), op, args),
]);

export const folderHandlers: Handlers<FolderOperation> = {
  ...(Object.fromEntries(shared) as Handlers<FolderOperation>),
  readIndex: async ({ ranges }, config) =>
    (await hostFor(config).folder().search.store.read(ranges)).map(NODE_TOOLKIT.toBase64),
  findAddress: async (args, config) =>
    (await answer(hostFor(config), "findAddress", args)) ??
    findUnsavedAddress(notesOf(config), args.url),
};
