/** The values that a template asks of the page itself, such as `selector:h1`, in either language. */

const PREFIX = /(selector|selectorHtml|meta|schema):/y;
const OPERATOR = /\s+(?:\?\?|[=!]=|[<>]=|<|>(?=\s*\d)|&&|(?:contains|and|or)\s)/y;
const NAME_END = /[\s|,()=!<>?}]|-?%\}|-\}\}/y;
const CLOSER = /-?[%}]\}/y;

export function startsAt(pattern: RegExp, source: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(source)?.[0];
}

/** A selector runs to the next filter or operator that is outside its own brackets and quotes. */
function selectorEnd(source: string, start: number): number {
  let [depth, quote] = [0, ""];
  for (let at = start; at < source.length; at++) {
    const mark = source.charAt(at);
    if (startsAt(CLOSER, source, at)) return at;
    if (mark === "\\") at++;
    else if (quote) quote = mark === quote ? "" : quote;
    else if (mark === '"' || mark === "'") quote = mark;
    else if (mark === "[" || mark === "(") depth++;
    else if (depth) depth -= Number(mark === "]" || mark === ")");
    else if ("|)}".includes(mark) || startsAt(OPERATOR, source, at)) return at;
  }
  return source.length;
}

/** The name of a page's value, if one starts at this offset of a template. */
export function pageNameAt(source: string, start: number): string | undefined {
  const prefix = startsAt(PREFIX, source, start);
  if (!prefix) return undefined;
  let end = start + prefix.length;
  if (prefix.startsWith("selector")) end = selectorEnd(source, end);
  else while (end < source.length && !startsAt(NAME_END, source, end)) end++;
  return source.slice(start, end).trimEnd();
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

/** An item or a field. What every object inherits is none. */
export function memberOf(value: unknown, key: string | number): unknown {
  return isObject(value) && Object.hasOwn(value, key) ? value[key] : undefined;
}

/** What a path such as `author[0].name` leads to. */
export function valueAt(value: unknown, path: string): unknown {
  return (path.match(/[^.[\]]+/g) ?? []).reduce(memberOf, value);
}

const typesOf = (thing: unknown): unknown[] => [memberOf(thing, "@type") ?? []].flat();

/** Text such as "1. Mix. 2. Bake." has items too. */
function itemsOf(value: unknown): unknown[] | undefined {
  if (Array.isArray(value)) return value as unknown[];
  if (typeof value !== "string" || !/^(\d{1,3}\.|[-*•]\s)/m.test(value.trim())) return undefined;
  const items = value.split(/(?<=^|\s)(?:\d{1,3}\.(?!\d)|[-*•](?=\s))/);
  return items.map((item) => item.trim()).filter(Boolean);
}

function inList(list: unknown, path: string): unknown {
  const [, before = "", index, after = ""] = /^([^[]*)\[(\*|\d+)\](.*)$/s.exec(path) ?? [];
  if (index === undefined) return valueAt(list, path);
  const items = itemsOf(valueAt(list, before));
  if (index !== "*") return inList(items?.[Number(index)], after);
  const each = items?.map((item) => inList(item, after) ?? null).filter((it) => it !== null);
  return after.includes("[*]") ? each?.flat() : each;
}

/** The value of `schema:KEY` among the things of a page's JSON-LD. */
export function schemaValue(things: unknown[], key: string): unknown {
  const [, type, place, path = ""] =
    /^(?:@([^:.]+)(?:[:.]|$)|\[(\d+)\][:.])?(.*)$/s.exec(key) ?? [];
  if (place) return inList(things[Number(place)], path);
  const [field = ""] = path.split("[");
  const holders = things.filter((thing) => (valueAt(thing, field) ?? null) !== null);
  const wanted = type ?? holders.flatMap(typesOf)[0];
  // Of several things of one type, Web Clipper keeps the last.
  const value = inList(
    holders.findLast((thing) => typesOf(thing).includes(wanted)),
    path,
  );
  return typeof value === "number" || typeof value === "boolean" ? String(value) : value;
}

const SCHEMA_TRIGGER = /^schema:(?:@(\w+))?(?:\.([^=]+))?(?:=(.+))?$/;

export function isSchemaTrigger(trigger: string): boolean {
  const [, type, path] = SCHEMA_TRIGGER.exec(trigger) ?? [];
  return Boolean(type ?? path);
}

/** Whether the things have what `schema:@Type`, `schema:@Type.a` or `schema:@Type.a=b` asks for. */
export function hasSchema(things: unknown[], trigger: string): boolean {
  const [, type, path = "", wanted] = SCHEMA_TRIGGER.exec(trigger) ?? [];
  return things.some((thing) => {
    if (type && !typesOf(thing).includes(type)) return false;
    const value = valueAt(thing, path);
    return path && wanted ? [value].flat().includes(wanted) : value !== undefined;
  });
}
