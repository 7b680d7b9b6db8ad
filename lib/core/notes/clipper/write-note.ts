import type { Clip } from "../clip";
import { sealed } from "../entry/seal";
import { comment, withMarker } from "../marker";
import { readOutline } from "../outline/outline";
import { renderContent } from "../template/render-entry";
import { renderBody, textToMarkdown } from "../text/body";
import type { Guard } from "../text/inert";
import { withLiveTags } from "../text/markdown/escape";
import { legalTags, writeTags } from "../text/tags";
import { addsToNote } from "./template";
import { splitHead, writeBody } from "./write-body";
import { writeProperties } from "./write-properties";
import { hasContent, type Written } from "./written";

/** One bullet with only indented lines below it. */
const IS_ITEM = /^[-+*] [^\n]+\n(?:(?:[ \t][^\n]*)?\n)*$/;

/** The user's remark, for which Web Clipper has no field, and the tags that no property takes. */
function ownText({ note }: Clip, tags: string[], guard: Guard): string {
  const options = { topHeading: "flat", footnotePrefix: "", guard } as const;
  const remark = note.trim() && withLiveTags(renderBody(textToMarkdown(note), "md", options));
  return [remark, writeTags(tags, "md", guard.app)].filter(Boolean).join("\n\n");
}

/** Its lines end in LF, and a fence that a filter has cut open is closed. */
function bodyOf(written: Written, clip: Clip, guard: Guard): string {
  const content = hasContent(written) ? renderContent(clip, "md", guard) : "";
  const body = writeBody(written.body, content, guard).trimEnd();
  if (!body) return "";
  const { closer } = readOutline(`\n${body}\n`, "md");
  return `${body}\n${closer && `${closer}\n`}`;
}

/** What a template adds to a note is one list item, or else lines between two markers. */
function addition(written: Written, clip: Clip, guard: Guard): string {
  const body = bodyOf(written, clip, guard).replace(/^\n+/, "");
  const own = ownText(clip, clip.tags, guard);
  const text = own ? `${body}\n${own}\n` : body;
  if (text.length < 20_000 && IS_ITEM.test(text)) return withMarker(text, "md", clip.id, "");
  return `${comment(`baleen:${clip.id}`, "md")}\n${text}${comment(`/baleen:${clip.id}`, "md")}\n`;
}

/** The properties that a note starts with, if a template's addition is the first text in it. */
export function openingFor(written: Written, guard: Guard = {}): string {
  return addsToNote(written) ? writeProperties(written.properties, [], guard) : "";
}

/** A capture's entry as its template has written it, with its id marker. */
export function writeNote(written: Written, clip: Clip, guard: Guard = {}): string {
  if (addsToNote(written)) return addition(written, clip, guard);
  const { properties } = written;
  const [head, body] = properties.length ? ["", written.body] : splitHead(written.body, guard);
  const own = ownText(clip, head ? clip.tags : [], guard);
  const note = [
    head || writeProperties(properties, legalTags(clip.tags, "md", guard.app), guard),
    `${comment(`baleen:${clip.id}`, "md")}\n`,
    own && `${own}\n\n`,
    bodyOf({ ...written, body }, clip, guard),
  ].join("");
  return written.behavior === "overwrite" ? sealed(note) : note;
}
