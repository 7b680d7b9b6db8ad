import { fieldsOf, readLeniently, textOf } from "./settings-file";

/** Obsidian's files that `readPlugins` takes, from the top of a vault. */
export const PLUGIN_LIST = ".obsidian/community-plugins.json";
export const DATAVIEW_SETTINGS = ".obsidian/plugins/dataview/data.json";

/** The code that Dataview runs: what starts with a prefix, and blocks in one of its languages. */
export interface Dataview {
  prefixes: string[];
  languages: string[];
}

/** The plug-ins of a vault that run what they find in a note. */
export interface Plugins {
  templater?: true;
  dataview?: Dataview;
}

export const DATAVIEW_DEFAULTS: Dataview = {
  prefixes: ["=", "$="],
  languages: ["dataview", "dataviewjs"],
};

/** The defaults count beside the user's own words: another device may still have them. */
function readDataview(settings: Uint8Array | undefined): Dataview {
  const chosen = fieldsOf(settings && readLeniently(settings).value);
  const words = (...keys: string[]): string[] => keys.flatMap((key) => textOf(chosen[key]) || []);
  return eitherDataview(DATAVIEW_DEFAULTS, {
    prefixes: words("inlineQueryPrefix", "inlineJsQueryPrefix"),
    languages: words("dataviewJsKeyword").map((word) => word.toLowerCase()),
  });
}

function eitherDataview(one: Dataview, other: Dataview = one): Dataview {
  return {
    prefixes: [...new Set([...one.prefixes, ...other.prefixes])],
    languages: [...new Set([...one.languages, ...other.languages])],
  };
}

/**
 * The plug-ins that a vault's list turns on. A damaged list may be halfway through a sync, and
 * then nothing is known, so it counts as having them all.
 */
export function readPlugins(list: Uint8Array, dataviewSettings?: Uint8Array): Plugins {
  const { value, isWhole } = readLeniently(list);
  const has = (id: string): boolean => !isWhole || !Array.isArray(value) || value.includes(id);
  return {
    ...(has("templater-obsidian") && { templater: true }),
    ...(has("dataview") && { dataview: readDataview(dataviewSettings) }),
  };
}

/** What acts on a note that is in two vaults, one inside the other. */
export function pluginsOfBoth(one: Plugins, other: Plugins): Plugins {
  const dataview = one.dataview && eitherDataview(one.dataview, other.dataview);
  return { ...one, ...other, ...(dataview && { dataview }) };
}
