import type { Format } from "../format";
import { oneLine } from "../one-line";
import { percentEncode } from "../text/address";
import { escapeLinkLabel, escapeLinkTarget, escapeText } from "../text/inline";
import { plainValue, SLOT } from "./liquid";
import { Marked, Tags, writeTags } from "./variables";

const WEB_ADDRESS = /^(https?|ftp):\/\/\S+$/i;

/** What the template has opened before an output. */
const INSIDE: Record<Format, { target: RegExp; label: RegExp }> = {
  md: { target: /\]\(<?([^()\s]*)$/, label: /\[[^\]]*$/ },
  org: { target: /\[\[([^\]]*)$/, label: /\]\[[^\]]*$/ },
};

/** With no brackets around it, an address must hold nothing that would end it or start markup. */
function bareAddress(address: string): string {
  const safe = percentEncode(address, /[<>[\]{}*`\\$"|]|[.,;:!']$/g);
  return /^[^()]*(\([^()]*\)[^()]*)*$/.test(safe) ? safe : percentEncode(safe, /[()]/g);
}

function writeValue(value: unknown, before: string, format: Format): string {
  const text = oneLine(plainValue(value));
  const target = INSIDE[format].target.exec(before);
  if (target) {
    // Only the template or a web address may choose the link's scheme.
    const harmless = WEB_ADDRESS.test(text) || target[1]?.includes(":");
    return escapeLinkTarget(harmless ? text : percentEncode(text, /[:(]/g), format);
  }
  if (INSIDE[format].label.test(before)) return escapeLinkLabel(text, format);
  if (value instanceof Marked && value.form === "inline") return value.markup();
  if (value instanceof Tags) return writeTags(value, format);
  if (WEB_ADDRESS.test(text)) return bareAddress(text);
  return escapeText(text, format);
}

/** Writes the outputs on one line, each escaped for the place where the template puts it. */
export function fillLine(line: string, values: unknown[], format: Format): string {
  return line.replace(SLOT, (_, index: string, at: number) =>
    writeValue(values[Number(index)], line.slice(0, at), format),
  );
}
