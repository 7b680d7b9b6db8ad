import { homedir } from "node:os";
import { PROTOCOL_VERSION } from "../../lib/core/protocol/notes";
import { version } from "../../package.json";
import { notesOf } from "../config";
import { canShowNotes } from "../editor/show-file";
import type { Handlers } from "./handlers";

export const hello: Handlers["hello"] = (_, config) => ({
  protocol: PROTOCOL_VERSION,
  version,
  notes: notesOf(config).folder,
  home: homedir(),
  command: config.command,
  hasEditor: canShowNotes(config),
});
