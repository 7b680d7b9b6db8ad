import { siteOf } from "../notes/address";
import { filedAddresses, sourceAt } from "../notes/entry/filed-addresses";
import { BULLET } from "../notes/marker";
import { pathOf } from "../notes/outline/find-heading";
import { headingPaths } from "../notes/outline/heading-paths";
import type { Outline } from "../notes/outline/outline";
import { DATED_FILE, PUT_AWAY } from "../notes/put-away";

/** A link in the notes, with the place that it was put in. */
export interface PlacedLink {
  site: string;
  address: string;
  /** For a note that is about this link alone, a pattern such as `Clippings/*.md`. */
  file: string;
  path: string[];
  shape: "file" | "item" | "other";
}

/** How far back a link's line is looked for. It keeps a file of one long line linear. */
const LINE_REACH = 500;
const MAX_DEPTH = 12;
const PICTURE = /\.(png|jpe?g|gif|webp|svg|avif)(\?|$)/i;
const NO_SITE = /^([^.]*|[\d.]+|.*\.(localhost|local))$/;
const DATED_HEADING = /^[[<]?(19|20)\d\d(\b[-/. \d]*(\p{L}+\.?[\d: ]*)?)?[\]>]?$|^archived?$/iu;

/** For each heading, the path of the place that its own line, and that its text, is in. */
function placesByHeading(outline: Outline): { line: string; text: string }[] {
  const paths = headingPaths(outline);
  const above: { level: number; path: string }[] = [];
  return outline.headings.map(({ level, text }, index) => {
    while ((above.at(-1)?.level ?? 0) >= level) above.pop();
    const parent = above.at(-1)?.path ?? "";
    // A heading that is a link is an entry, and no place.
    const path = (text.includes("://") ? undefined : paths.get(index)) ?? parent;
    above.push({ level, path });
    return { line: parent, text: path };
  });
}

/** The path down to its first dated heading; nothing if it starts with one. */
function undated(heading: string): string[] | undefined {
  const path = pathOf(heading).slice(0, MAX_DEPTH);
  const dated = path.findIndex((name) => DATED_HEADING.test(name));
  return dated < 0 ? path : dated ? path.slice(0, dated) : undefined;
}

/** The links of a note that show where the user keeps such links. */
export function placedLinks(file: string, outline: Outline): PlacedLink[] {
  if (PUT_AWAY.test(file)) return [];
  const { text, headings } = outline;
  const places = placesByHeading(outline);
  const links: PlacedLink[] = [];
  const source = sourceAt(outline);
  let index = -1;
  for (const [key, at] of filedAddresses(outline)) {
    while ((headings[index + 1]?.start ?? Infinity) <= at) index++;
    const address = `https://${key}`;
    const site = key.startsWith("file:") ? "" : siteOf(address);
    if (NO_SITE.test(site) || PICTURE.test(key)) continue;
    const before = text.slice(Math.max(0, at - LINE_REACH), at);
    const lead = before.slice(before.lastIndexOf("\n") + 1);
    if (at === source) {
      // The other links of a clipped page were put there by its author.
      const pattern = `${file.slice(0, file.lastIndexOf("/") + 1)}*.${outline.format}`;
      return [{ site, address, file: pattern, path: [], shape: "file" }];
    }
    const isInHeading = at < (headings[index]?.end ?? 0);
    const path = undated(places[index]?.[isInHeading ? "line" : "text"] ?? "");
    const shape = !isInHeading && BULLET.test(lead) ? "item" : "other";
    if (path) links.push({ site, address, file, path, shape });
  }
  return DATED_FILE.test(file) ? [] : links;
}
