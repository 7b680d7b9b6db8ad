/**
 * A board of Obsidian's Kanban plug-in: its headings are lanes, and their items are cards. The
 * plug-in writes the file afresh at each change, and drops whatever is neither.
 */
import { beforeBlankLines, lineAt, lineStart } from "../lines";
import { BULLET, shapeOf } from "../marker";
import type { LightOutline } from "../outline/outline";
import type { Heading } from "../outline/scan";
import { asListItem, atLevel, DEEPEST_MARKDOWN_LEVEL } from "./level";
import type { Placement } from "./placement";

export function isBoard({ text, format, start }: LightOutline): boolean {
  return format === "md" && /^["']?kanban-plugin["']? *:/m.test(text.slice(0, start));
}

/** A board without its archive, which follows a rule, and without the settings that close it. */
export function lanesOf(outline: LightOutline): LightOutline {
  const { text } = outline;
  const settings = text.lastIndexOf("\n%% kanban:settings", text.length) + 1;
  let end = settings || outline.end;
  const headings: Heading[] = [];
  for (let index = 0, lane; (lane = outline.headings.at(index)) && lane.start < end; index++) {
    const above = lineStart(text, Math.max(0, beforeBlankLines(text, lane.start) - 1));
    if (lineAt(text, above).trim() === "***") end = above;
    else headings.push(lane);
  }
  return { ...outline, headings, end };
}

/** A card cannot lie outside a lane, nor a lane inside another. */
export function laneFor(lanes: LightOutline, { heading, newestFirst }: Placement): Placement {
  const name = heading.split(/\s>\s/)[0]?.trim() || lanes.headings.at(0)?.text;
  return { heading: name || "Inbox", newestFirst };
}

/** Any entry but a file of its own, as an item with a checkbox. */
export function asCard(entry: string): string {
  const shape = shapeOf(entry, "md");
  const [opener, first, ...rest] = entry.split("\n");
  const item = {
    item: () => entry,
    file: () => entry,
    heading: () => atLevel(entry, "md", DEEPEST_MARKDOWN_LEVEL + 1),
    block: () => asListItem([first, opener, ...rest.slice(0, -2), ""].join("\n")),
  }[shape]();
  return item.replace(new RegExp(String.raw`${BULLET.source}(?!\[.\] )`), "- [ ] ");
}
