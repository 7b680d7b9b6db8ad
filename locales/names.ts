import type apps from "./en/apps.json";
import type capture from "./en/capture.json";
import type clipper from "./en/clipper.json";
import type dictionary from "./en/dictionary.json";
import type emacs from "./en/emacs.json";
import type images from "./en/images.json";
import type folder from "./en/folder.json";
import type keys from "./en/keys.json";
import type library from "./en/library.json";
import type pageNote from "./en/page-note.json";
import type pages from "./en/pages.json";
import type papers from "./en/papers.json";
import type restyle from "./en/restyle.json";
import type scripts from "./en/scripts.json";
import type transfer from "./en/transfer.json";

/** The build merges the files of a language into its `_locales` messages. */
export type StringName =
  | keyof typeof apps
  | keyof typeof capture
  | keyof typeof clipper
  | keyof typeof dictionary
  | keyof typeof emacs
  | keyof typeof images
  | keyof typeof folder
  | keyof typeof keys
  | keyof typeof library
  | keyof typeof pageNote
  | keyof typeof pages
  | keyof typeof papers
  | keyof typeof restyle
  | keyof typeof scripts
  | keyof typeof transfer;
