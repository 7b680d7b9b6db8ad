import { composeFile, toTree } from "../../../../core/notes/entry/compose";
import { atLevel, headingLine } from "../../../../core/notes/entry/level";
import { type Format, formatOf } from "../../../../core/notes/format";
import { shapeOf } from "../../../../core/notes/marker";
import { writeTags } from "../../../../core/notes/text/tags";
import { renderBody } from "../../../../core/notes/text/body";
import { escapeText, link } from "../../../../core/notes/text/inline";
import { db, inFormat, renderCapture } from "../../../capture/index";
import { pause } from "../../../../platform/pause";
import { contentOf, type FullTarget } from "../reader/content";
import { checkCount, type Progress } from "./batch";

const MAX_ENTRIES = 10_000;

async function fromStore(id: string, format: Format): Promise<string> {
  const capture = await db.captures.get(id);
  if (!capture) return "";
  const whole = { ...inFormat(capture, format), body: (await db.bodies.get(id))?.markdown ?? "" };
  const own = renderCapture(whole);
  return shapeOf(own, format) === "heading"
    ? own
    : renderCapture({ ...whole, template: "heading" });
}

/** In its own format, the user's text goes out as it stands. */
async function fromNotes(target: FullTarget, format: Format, number: number): Promise<string> {
  const { keyword, title, url, tags, file } = target.entry;
  const written = target.written ?? "";
  const options = { topHeading: 2, footnotePrefix: `${number}-` };
  const isOwnFormat = formatOf(file) === format;
  const body = isOwnFormat
    ? written
        .replaceAll("\r\n", "\n")
        .replace(/^\s*\n/, "")
        .trimEnd()
    : renderBody((await contentOf(target)).markdown, format, options);
  const name = url && !written.includes(url) ? link(url, title, format) : escapeText(title, format);
  const missing = tags.filter((tag) => format === "org" || !body.includes(`#${tag}`));
  const headline = [keyword, name, missing.length > 0 && writeTags(missing, format)];
  const head = headingLine(headline.filter(Boolean).join(" "), format, 1);
  return atLevel(head + (body && `${format === "md" ? "\n" : ""}${body}\n`), format, 1);
}

/** The entries as one file, in the order of the list. */
export async function writeOut(
  targets: FullTarget[],
  format: Format,
  progress: Progress,
): Promise<string> {
  checkCount(targets.length, MAX_ENTRIES);
  const entries: { heading: string; newestFirst: boolean; entry: string }[] = [];
  for (const [index, target] of targets.entries()) {
    progress(index, targets.length);
    const isStored = target.written === undefined;
    const entry = await (isStored
      ? fromStore(target.key, format)
      : fromNotes(target, format, index + 1));
    if (entry) entries.push({ heading: "", newestFirst: false, entry });
    await pause();
  }
  return composeFile(toTree(entries), format);
}
