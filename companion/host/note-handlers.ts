import { type NOTE_OPERATIONS, PROTOCOL_VERSION } from "../../lib/delivery/protocol";
import { levelUnder } from "../../lib/notes/entry/insertion";
import { version } from "../../package.json";
import { notesOf } from "../config";
import { attach } from "../files/attach";
import { insertEntry } from "../files/insert-entry";
import { moveEntry } from "../files/move-entry";
import { removeEntry } from "../files/remove-entry";
import { findAddress, outlines } from "../files/survey";
import { readNote } from "../files/update-note";
import type { Handlers } from "./handlers";

export const noteHandlers: Handlers<keyof typeof NOTE_OPERATIONS> = {
  hello: (_, config) => ({ protocol: PROTOCOL_VERSION, version, notes: notesOf(config).folder }),
  insert: (request, config) => insertEntry(notesOf(config), request),
  move: (request, config) => moveEntry(notesOf(config), request),
  remove: (request, config) => removeEntry(notesOf(config), request),
  attach: ({ base64 }, config) => attach(notesOf(config), base64),
  outlines: (_, config) => outlines(notesOf(config)),
  findAddress: ({ url }, config) => findAddress(notesOf(config), url),
  level: async ({ file, heading }, config) => {
    const { text, format } = await readNote(notesOf(config), file);
    return levelUnder(text, format, heading);
  },
};
