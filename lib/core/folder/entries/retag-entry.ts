import type { Format } from "../../notes/format";
import { frontMatterEnd, PROPERTY_LINE } from "../../notes/front-matter";
import { lineAt, lineEndNear, lineStart, nextLine } from "../../notes/lines";
import { shapeOf } from "../../notes/marker";
import { legalTags, orgTag, writeTags } from "../../notes/text/tags";
import { Refusal } from "../../refusal";
import { tagKey } from "../../search/filters";
import { fieldPattern, fileTags, TAG_FIELD } from "./file-fields";
import { changeTags, type TagChange } from "./tag-change";
import { HASH_TAG, ORG_TAGS, tagsIn, unescapeTag } from "./tags";

/** The text between two offsets of an entry gives way to `text`. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** Org has fewer characters for a tag, so a change is compared in the form that Org writes. */
function forOrg({ add, remove }: TagChange): TagChange {
  return { add: add.map(orgTag), remove: remove.map(orgTag) };
}

function inHeadline(entry: string, at: number, change: TagChange): Edit {
  const line = lineAt(entry, at);
  const tags = changeTags(tagsIn(line, "org"), forOrg(change));
  const title = line.replace(ORG_TAGS, "");
  const gap = title === line ? " " : title.slice(title.trimEnd().length);
  const text = tags.length ? `${gap}:${tags.join(":")}:` : "";
  return { start: at + title.trimEnd().length, end: at + line.length, text };
}

/** Takes tags off the lines from `start` on, and adds the new ones at `end`. */
function inLines(entry: string, start: number, end: number, change: TagChange): Edit {
  const gone = new Set(change.remove.map(tagKey));
  const present: string[] = [];
  // A link's label is the page's text, whatever it looks like.
  const pieces = new RegExp(String.raw`\[(?:\\.|[^\]\\])*\]| ?${HASH_TAG.source}`, "gu");
  const kept = entry.slice(start, end).replace(pieces, (piece, written?: string) => {
    if (written === undefined) return piece;
    if (gone.has(tagKey(unescapeTag(written)))) return "";
    present.push(unescapeTag(written));
    return piece;
  });
  const added = changeTags(present, change).slice(present.length);
  const gap = kept.endsWith("\n") || !kept ? "" : " ";
  return { start, end, text: added.length ? kept + gap + writeTags(added, "md") : kept };
}

function underHeading(entry: string, change: TagChange): Edit {
  const marker = entry.indexOf("<!-- baleen:");
  const next = nextLine(entry, marker);
  const line = lineAt(entry, next);
  // The line after the marker takes the tags if it has the date or tags; else they get their own.
  if (/^(\w+: )?\d{4}-\d\d-\d\d|^#[^\s#]/.test(line)) {
    return inLines(entry, 0, next + line.trimEnd().length, change);
  }
  const end = marker + lineAt(entry, marker).length;
  const { text } = inLines(entry, 0, end, { ...change, add: [] });
  const added = changeTags(tagsIn(text, "md"), change).slice(tagsIn(text, "md").length);
  const tags = added.length ? lineEndNear(entry, end) + writeTags(added, "md") : "";
  return { start: 0, end, text: text + tags };
}

function inFields(entry: string, format: Format, change: TagChange): Edit {
  const firstHeading = entry.search(/^\*+ |(?![^])/m);
  const head = entry.slice(0, format === "md" ? frontMatterEnd(entry) : firstHeading);
  if (head.startsWith("+++")) throw new Refusal("Its front matter is TOML. Tag it in your editor.");
  const isPage = format === "md" && PROPERTY_LINE.test(head);
  const legal = isPage ? change : { ...change, add: legalTags(change.add, format) };
  const tags = changeTags(fileTags(head, format), format === "org" ? forOrg(change) : legal);
  const quoted = tags.map((tag) => JSON.stringify(tag));
  const list = isPage ? `tags:: ${tags.join(", ")}` : `tags: [${quoted.join(", ")}]`;
  const line = format === "md" ? list : `#+filetags: :${tags.join(":")}:`;
  const text = tags.length ? line + lineEndNear(entry, 0) : "";
  const old = fieldPattern(TAG_FIELD[format], format).exec(head);
  if (old) return { start: old.index, end: nextLine(entry, old.index + old[0].length), text };
  const settings = /^(?:(?:#\+(?!begin_)|:)\w+:.*\r?\n)*/i.exec(head)?.[0].length ?? 0;
  const at = format === "md" ? lineStart(head, head.length - Number(!isPage)) : settings;
  return { start: at, end: at, text };
}

/** The one edit that changes an entry's tags. Every other character stays as the user left it. */
export function retagEntry(entry: string, format: Format, change: TagChange): Edit {
  const shape = shapeOf(entry, format);
  if (shape === "file") return inFields(entry, format, change);
  // A block's first line is its marker.
  const at = shape === "block" ? nextLine(entry, 0) : 0;
  if (format === "org") return inHeadline(entry, at, change);
  if (shape !== "item") return underHeading(entry, change);
  const [beforeMarker = ""] = lineAt(entry, 0).split("<!-- baleen:");
  return inLines(entry, 0, beforeMarker.trimEnd().length, change);
}
