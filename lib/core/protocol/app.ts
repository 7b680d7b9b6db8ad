import * as v from "valibot";
import type { NotesApp } from "../notes/vault/app";

/** What the notes folder shows of the app that it belongs to. */
export const APP_OPERATIONS = {
  describeApp: v.object({}),
};

export interface AppResults {
  describeApp: NotesApp;
}
