import type { Format } from "../format";
import { oneLine } from "../one-line";
import { percentEncode } from "../text/address";
import { type Guard, inertAddress, inertCodeStart, inertTags, inertText } from "../text/inert";
import { escapeLinkLabel, escapeLinkTarget, escapeText } from "../text/inline";
import { withLiveTags } from "../text/markdown/escape";
import { ZERO_WIDTH } from "../text/markers";
import { writeTags } from "../text/tags";
import type { Plugins } from "../vault/plugins";
import { plainValue, SLOT } from "./liquid";
import { Marked, OwnNote, Tags } from "./variables";

const WEB_ADDRESS = /^(https?|ftp):\/\/\S+$/i;

/** With the backslash that escapes it, if it has one. */
const FINAL_COLON = /(?<!\\)((?:\\\\)*)\\?:$/;

/** What is the same for every output of an entry. */
export interface Filling {
  format: Format;
  plugins: Guard;
  /** It is a line for the journal, so all of its text is the user's. */
  isOwn: boolean;
}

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

function writeValue(value: unknown, before: string, { format, plugins }: Filling): string {
  const text = oneLine(plainValue(value));
  const target = INSIDE[format].target.exec(before);
  if (target) {
    // Only the template or a web address may choose the link's scheme.
    const harmless = WEB_ADDRESS.test(text) || target[1]?.includes(":");
    return escapeLinkTarget(
      harmless ? inertAddress(text, plugins) : percentEncode(text, /[:(]/g),
      format,
    );
  }
  const inert = inertText(/(^|`)\s*$/.test(before) ? inertCodeStart(text, plugins) : text, plugins);
  if (INSIDE[format].label.test(before)) return escapeLinkLabel(inert, format);
  if (value instanceof Marked && value.form === "inline") return value.markup();
  if (value instanceof Tags) return writeTags(inertTags(value, plugins), format, plugins.app);
  if (WEB_ADDRESS.test(text))
    return bareAddress(format === "md" ? percentEncode(text, /(?<=:):/g) : text);
  return escapeText(inert, format);
}

/** Keeps a value from finishing a mark that its neighbour on the line starts, or the other way. */
function keptApart(written: string, before: string, after: string, plugins: Plugins): string {
  let apart = written;
  if (before.endsWith(":")) apart = apart.replace(/^:/, "\\:");
  if (/^[:\ue000]/.test(after)) apart = apart.replace(FINAL_COLON, "$1&#58;");
  if (!plugins.templater) return apart;
  if (before.endsWith("<")) apart = apart.replace(/^(?=%|$)/, ZERO_WIDTH);
  return apart.replace(/<$/, `<${ZERO_WIDTH}`);
}

/** Writes the outputs on one line, each escaped for the place where the template puts it. */
export function fillLine(line: string, values: unknown[], filling: Filling): string {
  return line.replace(SLOT, (slot, index: string, at: number) => {
    const [value, before] = [values[Number(index)], line.slice(0, at)];
    const written = writeValue(value, before, filling);
    if (filling.format === "org") return written;
    const apart = keptApart(written, before, line.slice(at + slot.length), filling.plugins);
    return filling.isOwn || value instanceof OwnNote ? withLiveTags(apart) : apart;
  });
}
