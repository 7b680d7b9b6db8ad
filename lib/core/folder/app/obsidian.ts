import { type DailyNotes, NO_APP, type NotesApp, type PropertyType } from "../../notes/vault/app";
import { PLUGIN_LIST } from "../../notes/vault/plugins";
import {
  fieldsOf,
  readLeniently,
  settingsText,
  textOf,
  textsOf,
} from "../../notes/vault/settings-file";
import type { Top } from "../folder";
import { folderInNotes, settingFolder, settingPath, startingWith } from "./paths";

type Fields = Record<string, unknown>;

const TYPES = new Map<unknown, PropertyType>([
  ["text", "text"],
  ["multitext", "multitext"],
  ["tags", "multitext"],
  ["aliases", "multitext"],
  ["number", "number"],
  ["checkbox", "checkbox"],
  ["date", "date"],
  ["datetime", "datetime"],
]);

async function valueIn({ read }: Top, file: string): Promise<unknown> {
  const bytes = await read(file);
  return bytes && readLeniently(bytes).value;
}

async function settings(top: Top, name: string): Promise<Fields> {
  return fieldsOf(await valueIn(top, `.obsidian/${name}.json`));
}

/** Obsidian adds the extension to a template's name if it lacks one. */
function templateFile({ template }: Fields): string | undefined {
  const path = settingPath(textOf(template));
  return path && path.replace(/(\.md)?$/i, ".md");
}

async function dailyNotes(top: Top, chosen: Fields): Promise<DailyNotes | undefined> {
  const folder = folderInNotes(top, textOf(chosen.folder));
  if (folder === undefined) return undefined;
  const file = templateFile(chosen);
  const template = file && (await top.read(file));
  return {
    folder,
    name: textOf(chosen.format) || "YYYY-MM-DD",
    template: template ? settingsText(template) : "",
  };
}

/** `./` is the note's own folder, `./name` one inside that, and any other path starts at the top. */
function attachments(top: Top, path: string): NotesApp["attachments"] {
  const besideNote = /^\.(\/|$)/.test(path);
  const folder = besideNote ? settingFolder(path) : folderInNotes(top, path);
  return folder === undefined ? NO_APP.attachments : { folder, besideNote };
}

function links({ useMarkdownLinks, newLinkFormat: path }: Fields): NotesApp["links"] {
  return {
    wiki: useMarkdownLinks !== true,
    path: path === "relative" || path === "absolute" ? path : "shortest",
  };
}

function propertyTypes({ types }: Fields): NotesApp["propertyTypes"] {
  return Object.fromEntries(
    Object.entries(fieldsOf(types)).flatMap(([name, written]) => {
      const type = TYPES.get(written);
      return type ? [[name.toLowerCase(), type]] : [];
    }),
  );
}

/** An excluded file is the start of a path, or a regular expression between slashes. */
function excluded({ userIgnoreFilters }: Fields): string[] {
  return textsOf(userIgnoreFilters).map(
    (filter) => /^\/(.+)\/$/.exec(filter)?.[1] ?? startingWith(filter),
  );
}

/** Obsidian writes a settings file only once it differs from the defaults, so any may be missing. */
export async function readObsidian(top: Top): Promise<NotesApp> {
  const plugins = textsOf(await valueIn(top, PLUGIN_LIST));
  const ofPlugin = (id: string): Promise<Fields> | Fields =>
    plugins.includes(id) ? settings(top, `plugins/${id}/data`) : {};
  const [app, core, templates, types, templater, periodic] = await Promise.all([
    settings(top, "app"),
    settings(top, "daily-notes"),
    settings(top, "templates"),
    settings(top, "types"),
    ofPlugin("templater-obsidian"),
    ofPlugin("periodic-notes"),
  ]);
  // Periodic Notes takes the place of the core plug-in.
  const daily = fieldsOf(periodic.daily).enabled === true ? fieldsOf(periodic.daily) : core;
  const templatePaths = [
    settingFolder(textOf(templates.folder)),
    settingFolder(textOf(templater.templates_folder)),
    templateFile(daily),
  ];
  return {
    kind: "obsidian",
    name: top.name,
    inside: top.inside,
    format: "md",
    daily: await dailyNotes(top, daily),
    attachments: attachments(top, textOf(app.attachmentFolderPath)),
    links: links(app),
    propertyTypes: propertyTypes(types),
    leftOut: [
      ...templatePaths.flatMap((path) => (path ? startingWith(path) : [])),
      ...excluded(app),
    ],
  };
}
