import { levelUnder } from "../notes/entry/insertion";
import { POPUP_PATIENCE_MS } from "../protocol/emacs";
import type { FolderOperation } from "../protocol/folder-operations";
import type { OperationArgs, OperationResult } from "../protocol/operations";
import { takenStamps } from "./app/names";
import { readApp } from "./app/read-app";
import { surveyFolder } from "./app/survey-folder";
import { appendBackup, type BackupFolder, finishBackup } from "./backups";
import { addToEntry } from "./changes/add-to-entry";
import { attach } from "./changes/attach";
import { changePassage } from "./changes/change-passage";
import { checkMove } from "./changes/check-move";
import { cite, uncite } from "./changes/cite";
import { cuttingOf, putBack } from "./changes/cutting";
import { extendEntry } from "./changes/extend-entry";
import { insertEntry } from "./changes/insert-entry";
import { insertMany } from "./changes/insert-many";
import { moveEntry } from "./changes/move-entry";
import { removeEntry } from "./changes/remove-entry";
import { retag } from "./changes/retag";
import { takeBack } from "./changes/take-back";
import type { Folder } from "./folder";
import { refreshIndex } from "./note-index";
import { pluginsFor } from "./plugins-for";
import { findAddress } from "./reading/find-address";
import { findPage } from "./reading/find-page";
import { readAttachment } from "./reading/read-attachment";
import { related } from "./reading/related";
import { readNote, searchIndex } from "./reading/search-index";
import { noteTags, noteVersions, readNotes } from "./reading/send-notes";
import { entryIds, filedKeys, outlines, siteHomes } from "./reading/survey";
import { destinationIn } from "./safe-name";
import type { Toolkit } from "./toolkit";

/** What the companion or the browser brings. Backups need no notes folder in the companion. */
export interface Host {
  toolkit: Toolkit;
  folder: () => Folder;
  backups: (profile: string) => BackupFolder;
}

type Answers = {
  [Name in FolderOperation]: (
    host: Host,
    args: OperationArgs<Name>,
  ) => Promise<OperationResult<Name>>;
};

/** A first refresh of a huge folder goes on after its answer, which must not seem lost. */
const REFRESH_PATIENCE_MS = 60_000;

const inFolder =
  <Args, Result>(work: (folder: Folder, args: Args) => Promise<Result>) =>
  async (host: Host, args: Args): Promise<Result> =>
    work(host.folder(), args);

const ANSWERS: Answers = {
  insert: inFolder(insertEntry),
  insertMany: inFolder(insertMany),
  move: inFolder(async (folder, args) => {
    const request = { ...args, file: await destinationIn(folder, args.file) };
    await checkMove(folder, request);
    return moveEntry(folder, request);
  }),
  extend: inFolder(extendEntry),
  findPage: inFolder(findPage),
  addToEntry: inFolder(addToEntry),
  takeBack: inFolder(takeBack),
  changePassage: inFolder(changePassage),
  remove: inFolder(removeEntry),
  retag: inFolder(retag),
  cutting: inFolder(cuttingOf),
  putBack: inFolder(putBack),
  attach: inFolder((folder, { base64, note }) => attach(folder, base64, note)),
  readAttachment: inFolder(readAttachment),
  cite: inFolder(cite),
  uncite: inFolder(uncite),
  level: inFolder(async (folder, { file, heading }) => {
    const note = await folder.read(await destinationIn(folder, file), POPUP_PATIENCE_MS);
    return levelUnder(note.source, note.format, heading);
  }),
  plugins: inFolder((folder, { file }) => pluginsFor(folder, file)),
  describeApp: inFolder(readApp),
  surveyFolder: inFolder(surveyFolder),
  hasNote: inFolder(async (folder, { file }) => folder.has(await destinationIn(folder, file))),
  takenStamps: inFolder(takenStamps),
  outlines: inFolder(outlines),
  findAddress: inFolder(findAddress),
  refreshIndex: inFolder(async (folder) => {
    await Promise.race([refreshIndex(folder), folder.pause(REFRESH_PATIENCE_MS)]);
    return null;
  }),
  searchIndex: inFolder(searchIndex),
  readIndex: inFolder((folder, { ranges }) => folder.search.store.read(ranges)),
  readNote: inFolder((folder, { file }) => readNote(folder, file)),
  related: inFolder(related),
  listNotes: inFolder((folder, { stamp }) => noteVersions(folder, stamp)),
  readNotes: inFolder((folder, { files, known }) => readNotes(folder, files, known)),
  noteTags: inFolder(noteTags),
  filedKeys: inFolder(filedKeys),
  entryIds: inFolder((folder, { file }) => entryIds(folder, file)),
  siteHomes: inFolder((folder, { except }) => siteHomes(folder, except)),
  backupAppend: async ({ toolkit, backups }, { profile, at, base64 }) => {
    await appendBackup(backups(profile), at, toolkit.fromBase64(base64));
    return null;
  },
  backupFinish: async ({ backups }, { profile, size }) => finishBackup(backups(profile), size),
};

/** Does one of the protocol's operations on notes, in the same way for either host. */
export function answer<Name extends FolderOperation>(
  host: Host,
  op: Name,
  args: OperationArgs<Name>,
): Promise<OperationResult<Name>> {
  return ANSWERS[op](host, args);
}
