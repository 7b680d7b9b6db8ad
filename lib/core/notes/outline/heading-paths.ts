import { bulletOutline, isOutliner } from "./bullets";
import { ownHeadings, PATH_SEPARATOR } from "./find-heading";
import { headingNamer } from "./heading-name";
import { headingBefore, type Outline, titleOf } from "./outline";
import type { Heading } from "./scan";

/** An outline of blocks with the headings that stand in its bullets, or any other as it is. */
export function withBulletedHeadings(outline: Outline): Outline {
  if (!isOutliner(outline, false)) return outline;
  const { headings } = bulletOutline(outline);
  // A plain block has no name, but it still ends the section before it.
  const named = headings.map((each) => (each.isHeading ? each : { ...each, text: "" }));
  return { ...outline, headings: named };
}

/** The outline path of each of the user's own headings, by the heading's index. */
export function headingPaths(outline: Outline): Map<number, string> {
  const nameOf = headingNamer(outline);
  const title = titleOf(outline);
  const paths = new Map<number, string>();
  const above: { level: number; path: string }[] = [];
  for (const index of ownHeadings(outline)) {
    const heading = outline.headings[index] as Heading;
    while ((above.at(-1)?.level ?? 0) >= heading.level) above.pop();
    // The wide sign matches the plain one, and does not part the path.
    const name = nameOf(heading.text).replace(/(?<= )>(?= )/g, "＞");
    const path = [above.at(-1)?.path, name].filter(Boolean).join(PATH_SEPARATOR);
    if (heading !== title) above.push({ level: heading.level, path });
    paths.set(index, path);
  }
  return paths;
}

/**
 * The path of the heading that the text at `at` sits under, or "". A heading sits under its
 * parent, or with `own` under itself.
 */
export function pathAt(plain: Outline, at: number, { own = false } = {}): string {
  const outline = withBulletedHeadings(plain);
  const paths = headingPaths(outline);
  let index = headingBefore(outline, at);
  const holder = outline.headings[index];
  let level = holder && at < holder.end && !own ? holder.level : Infinity;
  for (; index >= 0; index--) {
    const heading = outline.headings[index] as Heading;
    if (heading.level >= level) continue;
    const path = paths.get(index);
    if (path !== undefined) return path;
    level = heading.level;
  }
  return "";
}
