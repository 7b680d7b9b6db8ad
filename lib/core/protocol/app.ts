import * as v from "valibot";
import type { NotesApp } from "../notes/vault/app";

/** What the notes folder shows of the app that it belongs to. */
export const APP_OPERATIONS = {
  describeApp: v.object({}),
  surveyFolder: v.object({}),
  hasNote: v.object({ file: v.string() }),
  takenStamps: v.object({}),
};

/** A folder is "" for the top, else a path that ends in a slash. */
export interface FolderSurvey {
  /** How many notes there are, without the app's templates and excluded files. */
  md: number;
  org: number;
  /** As it is spelled, if there is one. */
  inbox?: string;
  /** The folder of a vault that holds its clipped pages. */
  clippings?: string;
  /** The folder of the notes that Denote or org-roam has named, if many are. */
  denote?: string;
  roam?: string;
}

export interface AppResults {
  describeApp: NotesApp;
  surveyFolder: FolderSurvey;
  hasNote: boolean;
  takenStamps: string[];
}
