import { oneLine } from "../one-line";
import { type Guard, inertAddress, inertText } from "../text/inert";
import { ZERO_WIDTH } from "../text/markers";
import { legalTags } from "../text/tags";
import type { Plugins } from "../vault/plugins";
import { plainValue, SLOT } from "./liquid";
import { asType } from "./property-type";

/** YAML's escapes also keep Emacs from seeing a Local Variables block, and Baleen a marker. */
export function quoted(text: string): string {
  return JSON.stringify(oneLine(text).replace(/[\ufffe\uffff]/g, "")).replace(
    /(local variables|<!-- \/?baleen):/gi,
    "$1\\u003a",
  );
}

/** Dataview looks for fields in the raw lines of front matter too. */
export function withoutFields(doubleQuoted: string): string {
  // An address is found again by its spelling, and without a bracket it makes no field.
  if (/^"https?:\/\/[^\s([]*"$/.test(doubleQuoted)) return doubleQuoted;
  return doubleQuoted.replace(/(?<=:):/g, "\\u003a");
}

function scalar(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(scalar).join(", ")}]`;
  const text = plainValue(value);
  // Unquoted, a date is a date to Obsidian.
  return /^\d{4}-\d\d-\d\d$/.test(text) ? text : withoutFields(quoted(text));
}

/** YAML's escapes would not do here: Obsidian drops them when it next saves the properties. */
export function inertValue(value: unknown, plugins: Plugins): unknown {
  if (Array.isArray(value)) return value.map((item) => inertValue(item, plugins));
  const text = plainValue(value);
  if (/^https?:\S+$/.test(text)) return inertText(inertAddress(text, plugins), plugins);
  return inertText(text, plugins);
}

/** Keeps a value and its neighbour in one string from making a `<%` between them. */
function keptApart(value: unknown, before: string, after: string): unknown {
  if (Array.isArray(value)) return value;
  const text = oneLine(plainValue(value));
  const lead = before === "<" && /^(%|$)/.test(text) ? ZERO_WIDTH : "";
  return lead + text + (text.endsWith("<") && /[%\ue000]/.test(after) ? ZERO_WIDTH : "");
}

/** A list of tags, or one that a loop takes from it, as the app allows them. */
function asTags(value: unknown, { app }: Guard): unknown {
  const tags = legalTags([value].flat().map(plainValue), "md", app);
  return Array.isArray(value) ? tags : tags[0];
}

/**
 * Writes the outputs on one line of front matter, quoted or not, so that each stays a string.
 * `field` is the property that the line belongs to.
 */
export function fillFrontMatter(
  line: string,
  field: string,
  values: unknown[],
  plugins: Guard,
): string {
  const isTag = (value: unknown): boolean =>
    /^tags?$/i.test(field) &&
    (Array.isArray(value) || /^\s*- +["']?\ue000\d+\ue001["']?$/.test(line));
  const fill = (text: string, write: (value: unknown) => string): string =>
    text.replace(SLOT, (slot, index: string, at: number) => {
      const held = values[Number(index)];
      const legal = isTag(held) ? asTags(held, plugins) : held;
      const inert = inertValue(legal, plugins);
      const [before, after] = [text.charAt(at - 1), text.charAt(at + slot.length)];
      return write(plugins.templater ? keptApart(inert, before, after) : inert);
    });
  if (!line.includes("\ue000")) return line;
  const [, key = "", value = ""] =
    /^(\s*(?:- +)?(?:[^:="'\ue000]+(?::| =) +)?)(.*)$/.exec(line) ?? [];
  if (/^\ue000\d+\ue001$/.test(value)) {
    const type = plugins.app?.propertyTypes[key.replace(/:\s*$/, "").toLowerCase()];
    return (
      key +
      fill(
        value,
        (held) => asType(held, type) ?? scalar(type === "multitext" ? [held].flat() : held),
      )
    );
  }
  if (!/^["'[{]/.test(value) || value.startsWith("[["))
    return key + withoutFields(quoted(fill(value, plainValue)));
  const parts = value.split(/("(?:[^"\\]|\\.)*"|'(?:[^']|'')*')/).map((part) => {
    if (part[0] === '"')
      return fill(part, (held) => withoutFields(quoted(plainValue(held))).slice(1, -1));
    if (part[0] === "'") {
      const filled = fill(part, (held) => oneLine(plainValue(held)).replaceAll("'", "''"));
      // Single quotes have no escapes.
      const needsEscape = filled.includes("::") && !part.includes("::");
      return needsEscape ? scalar(filled.slice(1, -1).replaceAll("''", "'")) : filled;
    }
    return fill(part, (held) => (Array.isArray(held) ? scalar(held).slice(1, -1) : scalar(held)));
  });
  return key + parts.join("");
}
