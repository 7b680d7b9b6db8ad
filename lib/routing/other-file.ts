import { shapeOf } from "../notes/entry/marker";
import { formatOf } from "../notes/format";
import { templateText } from "../notes/template/presets";

/** A template that was meant for one file, if it also suits the one that the user chose. */
export function templateForOtherFile(
  template: string | undefined,
  from: string,
  to: string,
): string | undefined {
  const format = formatOf(to.trim());
  if (!template || !format) return undefined;
  if (template === "list") return template;
  const text = templateText(template, format);
  const ownFile = text.startsWith("---") || shapeOf(text, format) === "file";
  return formatOf(from) === format && !ownFile ? template : undefined;
}
