import { oneLine } from "../one-line";
import { inertValue, quoted, withoutFields } from "../template/fill-front-matter";
import type { Plugins } from "../vault/plugins";
import type { WrittenProperty } from "./written";

const NEEDS_QUOTES = /[^\p{L}\p{M}\p{N}_./()]|^[\d.]|^(true|false|null|yes|no|on|off)$/iu;
/** A date in any format, a number or a truth value, which YAML reads as one plain value. */
const IS_PLAIN = /^-?[\p{L}\p{N}](?:[\p{L}\p{N} ,./+-]|:(?=\d)){0,200}$/u;

function line({ name, value, isBare, isOwn }: WrittenProperty, plugins: Plugins): string {
  const scalar = (text: string): string =>
    isOwn ? quoted(text) : withoutFields(quoted(inertValue(oneLine(text), plugins) as string));
  const key = NEEDS_QUOTES.test(name) ? quoted(name) : name;
  if (Array.isArray(value)) return `${key}:\n${value.map((it) => `  - ${scalar(it)}\n`).join("")}`;
  if (!oneLine(value)) return `${key}:\n`;
  return `${key}: ${isBare && IS_PLAIN.test(value) ? value : scalar(value)}\n`;
}

/** The user's tags join those of the template. */
function withTags(properties: WrittenProperty[], tags: string[]): WrittenProperty[] {
  if (!tags.length) return properties;
  const at = properties.findIndex(({ name }) => name.toLowerCase() === "tags");
  const { name = "tags", value = [] } = properties[at] ?? {};
  const all = { name, value: [...new Set([value, tags].flat().filter(Boolean))] };
  return at < 0 ? [...properties, all] : properties.with(at, all);
}

/** Front matter in Web Clipper's layout; "" if there is no property. A name stands only once. */
export function writeProperties(
  properties: WrittenProperty[],
  tags: string[],
  plugins: Plugins,
): string {
  const byName = new Map(properties.map((each) => [each.name.trim(), each]));
  const named = [...byName].flatMap(([name, each]) => (name ? { ...each, name } : []));
  const lines = withTags(named, tags).map((each) => line(each, plugins));
  return lines.length ? `---\n${lines.join("")}---\n` : "";
}
