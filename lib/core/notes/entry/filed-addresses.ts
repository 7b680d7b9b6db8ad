import { addressKey } from "../address";
import { pagePropertiesEnd } from "../front-matter";
import { startOf, type Outline } from "../outline/outline";
import { addressesInProperties } from "../paper/identifiers";
import { type Span, spanAt } from "./find-entry";

const ADDRESS = /(?:https?|file):\/\/(?:\\[^\s]|[^\s<>"`\\\]]|\](?![[\](])){1,65536}/gi;
const ORG_HEAD = /^(?:(?:[ \t]*[:#].*)?\r?\n){0,200}/;
const MARKER = { md: /<!-- baleen:.*/g, org: /(:CAPTURED:|# baleen:).*/g };

/** Drops what ends the link or the sentence, and not the address. */
function trimAddress(match: string, before: string): string {
  // A file's address is written as code, which Org sets between these marks.
  if (/[~=]/.test(before) && match.endsWith(before)) return match.slice(0, -1);
  let depth = 0;
  let end = 0;
  const inBrackets = before === "[" || before === "<" || before === '"';
  for (; end < match.length && !inBrackets; end++) {
    if (match[end] === "\\") end++;
    else if (match[end] === "(") depth++;
    else if (match[end] === ")" && depth-- === 0) break;
  }
  const address = inBrackets ? match : match.slice(0, end);
  const whole = inBrackets || (before === "(" && end < match.length);
  return (whole ? address : address.replace(/[.,;:!?*'\]]{1,5}$/, "")).replace(/\\(.)/g, "$1");
}

/** The key of each address in a text. */
export function addressKeysIn(text: string): string[] {
  return Array.from(text.matchAll(ADDRESS), ({ 0: match, index }) =>
    addressKey(trimAddress(match, text[index - 1] ?? "")),
  );
}

export function firstAddressIn(text: string): string | undefined {
  const [found] = text.matchAll(ADDRESS);
  return found && trimAddress(found[0], text[found.index - 1] ?? "");
}

/** The keys of the other addresses of the paper that a whole note is about, by its properties. */
export function workKeysOf({ text, format }: Pick<Outline, "text" | "format">): string[] {
  return addressesInProperties(text, format).map(addressKey);
}

export function entrySpans(outline: Outline): Span[] {
  const markers = [...outline.text.matchAll(MARKER[outline.format])];
  return markers.flatMap(({ index }) => spanAt(outline, index) ?? []);
}

/** The fields in which clippers and read-later tools name a note's page, up to its address. */
const SOURCE_FIELD =
  /^(?:#\+|[ \t]*:)?["']?(?:(?:source|original|article|clipped)[ _-]?(?:url|from)|source|url|link|roam_refs|roam_key)["']? ?(?:::?|=)(?:\r?\n[ \t]*- )?[ \t"'<[]*(?:[^\]\n]{1,300}\]\()?(?=https?:\/\/)/im;

/** Where a note that is about one page, whoever clipped it, has that page's address. */
export function sourceAt(outline: Outline): number | undefined {
  const { text, format, start } = outline;
  const end = format === "org" ? startOf(outline, 0) : start || pagePropertiesEnd(text);
  const head = text.slice(0, end);
  const found = SOURCE_FIELD.exec(format === "org" ? (ORG_HEAD.exec(head)?.[0] ?? "") : head);
  return found ? found.index + found[0].length : undefined;
}

/**
 * The key of each address that a file keeps, with its first offset. Of an entry only the first
 * address counts, and of a clipped note its source: the links inside a clipped article were never filed by the user.
 */
export function filedAddresses(outline: Outline): Map<string, number> {
  const { text } = outline;
  const spans = entrySpans(outline);
  const addresses = new Map<string, number>();
  const source = sourceAt(outline);
  let next = 0;
  let entryEnd = 0;
  for (const { 0: match, index } of text.matchAll(ADDRESS)) {
    let counts = source === undefined ? index >= entryEnd : index === source;
    for (let span; (span = spans[next]) && span.start <= index; next++) {
      counts ||= span.end > index;
      entryEnd = Math.max(entryEnd, span.end);
    }
    if (!counts) continue;
    const key = addressKey(trimAddress(match, text[index - 1] ?? ""));
    if (!addresses.has(key)) addresses.set(key, index);
  }
  for (const key of workKeysOf(outline)) if (!addresses.has(key)) addresses.set(key, 0);
  return addresses;
}
