/** The work on notes. The companion does it, and so can the browser in a folder that the user chose. */
export const FOLDER_OPERATIONS = [
  "insert",
  "insertMany",
  "move",
  "extend",
  "findPage",
  "addToEntry",
  "takeBack",
  "changePassage",
  "remove",
  "retag",
  "cutting",
  "putBack",
  "attach",
  "readAttachment",
  "cite",
  "uncite",
  "level",
  "plugins",
  "describeApp",
  "surveyFolder",
  "hasNote",
  "takenStamps",
  "outlines",
  "findAddress",
  "refreshIndex",
  "searchIndex",
  "readIndex",
  "readNote",
  "related",
  "filedKeys",
  "entryIds",
  "siteHomes",
  "listNotes",
  "readNotes",
  "noteTags",
  "backupAppend",
  "backupFinish",
] as const;

export type FolderOperation = (typeof FOLDER_OPERATIONS)[number];

export function isFolderOperation(op: string): op is FolderOperation {
  return FOLDER_OPERATIONS.some((each) => each === op);
}
