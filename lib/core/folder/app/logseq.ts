import { parseEDNString } from "edn-data";
import { NO_APP, type NotesApp } from "../../notes/vault/app";
import { fieldsOf, settingsText, textOf, textsOf } from "../../notes/vault/settings-file";
import type { Top } from "../folder";
import { folderInNotes, settingPath, startingWith } from "./paths";

export const LOGSEQ_SETTINGS = "logseq/config.edn";

/** Logseq's tokens for a date are Joda's. These are the ones that Moment spells otherwise. */
const TOKENS: Record<string, string> = {
  yyyy: "YYYY",
  yy: "YY",
  dd: "DD",
  do: "Do",
  d: "D",
  EEEE: "dddd",
  EEE: "ddd",
  EE: "ddd",
  E: "ddd",
};

function inMomentTokens(format: string): string {
  return format.replace(/'([^']*)'|do|([a-z])\2*/gi, (token, quoted?: string) =>
    quoted === undefined ? (TOKENS[token] ?? token) : `[${quoted}]`,
  );
}

/** A file that cannot be read leaves Logseq with its defaults too. */
function readSettings(bytes: Uint8Array): Record<string, unknown> {
  try {
    const options = { mapAs: "object", keywordAs: "string", setAs: "array" } as const;
    return fieldsOf(parseEDNString(settingsText(bytes).replace(/\r\n?/g, "\n"), options));
  } catch {
    return {};
  }
}

/** A hidden path names a file, or a folder with all that is in it. */
function hidden(paths: unknown): string[] {
  return textsOf(paths)
    .flatMap((path) => settingPath(path) || [])
    .map((path) => `${startingWith(path)}(/|$)`);
}

export function readLogseq(top: Top, bytes: Uint8Array): NotesApp {
  const chosen = readSettings(bytes);
  const folderOf = (name: string): string | undefined =>
    folderInNotes(top, textOf(chosen[`${name}-directory`]) || name);
  const [journals, assets] = [folderOf("journals"), folderInNotes(top, "assets")];
  const name = inMomentTokens(textOf(chosen["journal/file-name-format"]) || "yyyy_MM_dd");
  return {
    ...NO_APP,
    kind: "logseq",
    name: top.name,
    inside: top.inside,
    format: /^org$/i.test(textOf(chosen["preferred-format"])) ? "org" : "md",
    daily: journals === undefined ? undefined : { folder: journals, name, template: "" },
    pages: folderOf("pages") ?? "",
    attachments: assets ? { folder: assets, besideNote: false } : NO_APP.attachments,
    taskWord: /^todo$/i.test(textOf(chosen["preferred-workflow"])) ? "TODO" : "LATER",
    leftOut: ["^logseq/", ...hidden(chosen.hidden)],
  };
}
