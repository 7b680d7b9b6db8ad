import type { Format } from "../format";

/** Obsidian's names for the types of a property. */
export type PropertyType = "text" | "multitext" | "number" | "checkbox" | "date" | "datetime";

export interface DailyNotes {
  /** The name of a day's note inside `folder`, in Moment's tokens. It may hold slashes. */
  name: string;
  folder: string;
  /** The text that a new day's note starts with, before its dates are filled in. */
  template: string;
}

/**
 * What the settings of the user's notes app say. Paths start at the notes folder, and that of a
 * folder is "" or ends in a slash. What lies outside the notes folder is left out.
 */
export interface NotesApp {
  kind: "obsidian" | "logseq" | "none";
  /** The name of the vault or graph. */
  name: string;
  /** The way from its top to the notes folder; "" if they are one. */
  inside: string;
  /** The format of its new notes, if it has a say. */
  format?: Format;
  daily?: DailyNotes;
  /** Where Logseq keeps its pages. */
  pages?: string;
  /** With `besideNote`, the folder starts at that of the note. */
  attachments: { folder: string; besideNote: boolean };
  /** How a note names an attachment: in `[[…]]` or as Markdown does, and by which path. */
  links: { wiki: boolean; path: "shortest" | "relative" | "absolute" };
  /** By the property's name in lower case. */
  propertyTypes: Record<string, PropertyType>;
  /** The word for a new task, if the app has its own. */
  taskWord?: string;
  /** Regular expressions for templates and excluded files, on paths from the vault's top. */
  leftOut: string[];
}

export const NO_APP: NotesApp = {
  kind: "none",
  name: "",
  inside: "",
  attachments: { folder: "attachments/", besideNote: false },
  links: { wiki: false, path: "relative" },
  propertyTypes: {},
  leftOut: [],
};
