import { inLinkStyle } from "../../core/notes/attachment-links";
import type { Clip } from "../../core/notes/clip";
import { openingFor, writeNote } from "../../core/notes/clipper/write-note";
import { presetFor, type Written } from "../../core/notes/clipper/written";
import { levelUnder } from "../../core/notes/entry/insertion";
import { atLevel } from "../../core/notes/entry/level";
import { type Format, formatOf } from "../../core/notes/format";
import { isPreset } from "../../core/notes/template/presets";
import { renderEntry } from "../../core/notes/template/render-entry";
import type { Guard } from "../../core/notes/text/inert";
import type { OperationArgs } from "../../core/protocol/operations";
import { Refusal } from "../../core/refusal";
import type { Capture } from "./capture";

export function formatFor({ destination }: Capture): Format {
  return formatOf(destination.file) ?? "md";
}

/** The capture as if its file had this format. A user's own template fits only the one. */
export function inFormat(capture: Capture, format: Format): Capture {
  if (format === formatFor(capture)) return capture;
  const { template, destination } = capture;
  return {
    ...capture,
    template: isPreset(template) ? template : "heading",
    destination: { ...destination, file: destination.file.replace(/(\.\w+)?$/, `.${format}`) },
  };
}

/** What a template of Web Clipper's wrote is Markdown, and for one kind of place. */
function writtenOf(capture: Capture): Written | undefined {
  const { written, template } = capture;
  return written && formatFor(capture) === "md" && template === presetFor(written)
    ? written
    : undefined;
}

type InFile = Pick<OperationArgs<"insert">, "atStart" | "atEnd" | "opening" | "overwrites">;

/** How a template's behaviour places its text. A daily note starts as the app's own template says. */
export function behaviorOf(capture: Capture, guard?: Guard): InFile {
  const written = writtenOf(capture);
  if (!written || written.behavior === "create") return {};
  if (written.behavior === "overwrite") return { overwrites: true };
  const atStart = written.behavior.startsWith("prepend");
  return {
    atStart,
    atEnd: !atStart,
    opening: capture.daily?.opening || openingFor(written, guard),
  };
}

/** A template that fails on this page gives way to the preset. */
function renderOrFallBack(capture: Capture & Clip, guard?: Guard): string {
  const written = writtenOf(capture);
  if (written) return writeNote(written, capture, guard);
  try {
    return renderEntry(capture, formatFor(capture), capture.template, guard);
  } catch (error) {
    if (!(error instanceof Refusal) || capture.template === "heading") throw error;
    return renderEntry(capture, formatFor(capture), "heading", guard);
  }
}

export function renderCapture(capture: Capture & Clip, guard?: Guard): string {
  return inLinkStyle(renderOrFallBack(capture, guard), capture.destination.file, guard?.app);
}

/** The entry as it stands at `level`, or as it would in a new file. */
export function placedEntry(capture: Capture & Clip, level?: number, guard?: Guard): string {
  const format = formatFor(capture);
  const inNewFile = (): number => levelUnder("", format, capture.destination.heading);
  return atLevel(renderCapture(capture, guard), format, level ?? inNewFile());
}
