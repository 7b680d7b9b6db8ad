import { ask } from "../delivery/companion";
import { isNotePath } from "../notes/note-path";
import { hasMarkup } from "../notes/template/render-destination";
import type { Destination } from "../routing/rule";
import { destinationFiles, latestCaptures } from "../store/captures";
import { inboxFile, storedRules } from "../store/settings";

const RECENT = 200;

function unique(destinations: Destination[]): Destination[] {
  return [...new Map(destinations.map((to) => [`${to.file}\n${to.heading}`, to])).values()];
}

/** The places that the store knows, the most recently used first. */
export async function usedDestinations(): Promise<Destination[]> {
  const recent = (await latestCaptures(RECENT)).filter(({ template }) => template !== "file");
  const ruled = (await storedRules.get()).map(({ file = "", heading = "" }) => ({ file, heading }));
  const files = [await inboxFile.get(), ...(await destinationFiles(RECENT))];
  const places = [
    ...recent.map(({ destination }) => destination),
    ...ruled,
    ...files.map((file) => ({ file, heading: "" })),
  ];
  return unique(places).filter(
    ({ file, heading }) => isNotePath(file) && !hasMarkup(file + heading),
  );
}

/** The used places, then every file and heading in the notes folder. */
export async function allDestinations(): Promise<Destination[]> {
  const outlines = await ask("outlines", {}).catch(() => []);
  const inNotes = outlines.flatMap(({ file, headings }) =>
    ["", ...headings].map((heading) => ({ file, heading })),
  );
  return unique([...(await usedDestinations()), ...inNotes]);
}
