import { isNotePath } from "../../../core/notes/note-path";
import { ownsFile } from "../../../core/notes/template/presets";
import { type Destination, isFolder, literalPlace } from "../../../core/routing/rule";
import { ask } from "../../../platform/hosts/ask";
import { destinationFiles, latestCaptures } from "../store/captures";
import { inboxFile } from "../store/settings";
import { rulesWithArticles } from "./articles";

const RECENT = 200;

function unique(destinations: Destination[]): Destination[] {
  return [...new Map(destinations.map((to) => [`${to.file}\n${to.heading}`, to])).values()];
}

function foldersOf(file: string): string[] {
  return Array.from(file.matchAll(/\//g), ({ index }) => file.slice(0, index + 1));
}

/** The places that the store knows, as the user would type them, the most recently used first. */
export async function usedDestinations(): Promise<Destination[]> {
  const recent = (await latestCaptures(RECENT)).flatMap(({ destination, pattern, template }) =>
    [pattern ?? [], ownsFile(template, "md") ? [] : literalPlace(destination)].flat(),
  );
  const ruled = (await rulesWithArticles()).map(({ file = "", heading = "" }) => ({
    file,
    heading,
  }));
  const inbox = { file: await inboxFile.get(), heading: "" };
  const files = (await destinationFiles(RECENT)).map((file) => literalPlace({ file, heading: "" }));
  const all = unique([...recent, ...ruled, inbox, ...files]);
  return all.filter(({ file }) => isFolder(file) || isNotePath(file));
}

/** The used places, then every folder, file and heading in the notes folder. */
export async function allDestinations(): Promise<Destination[]> {
  const outlines = await ask("outlines", {}).catch(() => []);
  const inNotes = outlines.flatMap(({ file, headings }) =>
    ["", ...headings].map((heading) => literalPlace({ file, heading })),
  );
  const folders = [...new Set(outlines.flatMap(({ file }) => foldersOf(file)))];
  const places = folders.map((file) => literalPlace({ file, heading: "" }));
  return unique([...(await usedDestinations()), ...places, ...inNotes]);
}
