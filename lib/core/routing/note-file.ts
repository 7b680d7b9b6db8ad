import type { Clip } from "../notes/clip";
import { denoteName } from "../notes/denote";
import { type Format, formatOf } from "../notes/format";
import { isPreset } from "../notes/template/presets";
import { renderFile } from "../notes/template/render-destination";
import { isFolder, literal, type Rule } from "./rule";

type Writer = Pick<Rule, "file" | "template">;

/** As org-roam names its nodes. */
const ROAM_NAME = '{{ timestamp | date: "%Y%m%d%H%M%S" }}-{{ title | slug | replace: "-", "_" }}';

/** The format that a template is written in, if that shows. */
function formatOfTemplate(template = ""): Format | undefined {
  if (template === "denote" || template === "roam") return "org";
  if (isPreset(template)) return undefined;
  if (/^\s*(:PROPERTIES:|#\+\w+:|\*+ )/i.test(template)) return "org";
  return /^\s*(---|\+\+\+|#+ )/.test(template) ? "md" : undefined;
}

/** The format of the notes that a rule writes. `usual` is the inbox's. */
export function formatBy({ file = "", template }: Writer, usual: Format): Format {
  const ofFile = template === "denote" ? undefined : formatOf(file.trim());
  return ofFile ?? formatOfTemplate(template) ?? usual;
}

/** Denote gives the name itself, so of a rule's file only the folder counts. */
export function denoteFolder(file = ""): string {
  const path = file.trim();
  return `${(formatOf(path) ? path.replace(/[^/\\]*$/, "") : path).replace(/[/\\]$/, "") || "."}/`;
}

/** The file that a rule writes a clip to. In a folder, that is a note named by the title. */
export function fileBy(rule: Writer, clip: Clip, usual: Format = "md"): string {
  const { file = "", template } = rule;
  if (template === "denote")
    return renderFile(denoteFolder(file) + literal(denoteName(clip)), clip);
  if (!isFolder(file)) return renderFile(file, clip);
  const folder = file.trim().replace(/^[/\\]$/, "");
  const name = template === "roam" ? ROAM_NAME : "{{ title }}";
  return renderFile(`${folder}${name}.${formatBy(rule, usual)}`, clip);
}

/** Whether the second of a capture is a part of its file's name, and so must be its own. */
export function namesBySecond({ file = "", template }: Writer): boolean {
  return template === "denote" || (template === "roam" && isFolder(file)) || /%[ST]/.test(file);
}
