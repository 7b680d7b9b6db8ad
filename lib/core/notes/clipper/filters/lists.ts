import { valueAt } from "../../page-values";
import { structureOf } from "../page-marks";
import { compileRegex } from "../regex/compile";
import { splitAt } from "../regex/match";
import { type Filter, isRecord, listIn, swap, textOf } from "./filter";
import { mapper } from "./mapper";

const json = JSON.stringify;

/** A filter that leaves whatever is no list as it is. */
const onList =
  (change: (items: unknown[], call: Parameters<Filter>[1]) => unknown): Filter =>
  (text, call) => {
    const items = listIn(text);
    return items ? textOf(change(items, call)) : text;
  };

/** Which positions, from 1, `3`, `3n`, `n+3` or `1,2:5` keeps. */
function keptBy(rule: string): (position: number) => boolean {
  const [positions = "", group] = rule.split(":");
  const number = parseInt(rule.replace("n+", ""), 10);
  if (group) {
    const kept = new Set(positions.split(",").map(Number));
    return (position) => kept.has(((position - 1) % Number(group)) + 1);
  }
  if (/^\d+$/.test(rule)) return (position) => position === number;
  if (/^\d+n$/.test(rule)) return (position) => position % number === 0;
  return (position) => !/^n\+\d+$/.test(rule) || position >= number;
}

function firstOfEach<T>(items: T[], valueOf: (item: T) => unknown): T[] {
  const seen = new Set<string>();
  return items.filter((item) => seen.size < seen.add(json(valueOf(item))).size);
}

/** One argument may itself be a list with quotes, as in `'b,"c,d",e'`. */
function itemsOfArgument(argument: string): string[] {
  if (!/(^|,)\s*".*"\s*(,|$)/.test(argument)) return [argument];
  const items = argument.match(/"[^"]*"|[^,\s][^,]*/g) ?? [];
  return items.map((item) => item.trim().replace(/^"(.*)"$/, "$1"));
}

const OBJECT_VIEWS = new Map<string, (value: object) => unknown[]>([
  ["array", Object.entries],
  ["keys", Object.keys],
  ["values", Object.values],
]);

export const LIST_FILTERS = {
  first: onList((items) => items[0]),
  last: onList((items) => items.at(-1)),
  join: onList((items, { args: [separator = ","], budget }) =>
    budget.join(items, separator.replaceAll("\\n", "\n"), (item) =>
      Array.isArray(item) ? item.map(textOf).join() : textOf(item),
    ),
  ),
  nth: onList((items, { args }) => {
    const isKept = keptBy(args.join().replaceAll(" ", ""));
    return items.filter((_, index) => isKept(index + 1));
  }),

  map(text, { args: [arrow = ""], budget }) {
    const change = mapper(arrow, budget);
    if (!change || isRecord(structureOf(text))) return text;
    const items = listIn(text) ?? (text ? [text] : []);
    return `[${budget.join(items, ",", (item) => json(change(item)))}]`;
  },

  merge: (text, { args }) =>
    json([...(listIn(text) ?? (text ? [text] : [])), ...args.flatMap(itemsOfArgument)]),

  object(text, { args: [view = ""] }) {
    const structure = structureOf(text);
    return structure ? json(OBJECT_VIEWS.get(view)?.(structure) ?? structure) : text;
  },

  reverse(text) {
    const structure = structureOf(text);
    if (!structure) return [...text].reverse().join("");
    if (Array.isArray(structure)) return json(structure.reverse());
    return json(Object.fromEntries(Object.entries(structure).reverse()));
  },

  slice(text, { args }) {
    const [start, end] = args.map((it) => (/\d/.test(it) ? parseInt(it, 10) : undefined));
    const items = listIn(text)?.slice(start, end);
    if (!items) return text.slice(start, end);
    return textOf(items.length === 1 ? items[0] : items);
  },

  split(text, { args: [separator = ""], pattern, budget }) {
    if (separator.length > 1) return json(splitAt(text, compileRegex(pattern), budget));
    if (/^\\[dsw]$/i.test(pattern)) return json(splitAt(text, compileRegex(pattern), budget));
    budget.spend(separator ? text.length : text.length * 10);
    return json(separator ? text.split(separator) : [...text]);
  },

  template(text, { args: [layout], budget }) {
    if (!layout || !text) return text;
    const items = [structureOf(text) ?? text].flat();
    return budget.join(items, "\n\n", (item) => {
      const fields = typeof item === "object" ? item : { str: item };
      const field = ([, path = ""]: (string | undefined)[]): string =>
        [valueAt(fields, path)].flat().map(textOf).join();
      const filled = swap(layout.replaceAll("\\n", "\n"), /\$\{([\w.@[\]]+)\}/g, field, budget);
      const lines = filled.split("\n").filter((line) => line.trim());
      return lines.join("\n").trim();
    });
  },

  unique(text) {
    const structure = structureOf(text);
    if (!structure) return text;
    if (Array.isArray(structure)) return json(firstOfEach<unknown>(structure, (item) => item));
    const lasts = firstOfEach(Object.entries(structure).reverse(), ([, value]): unknown => value);
    return json(Object.fromEntries(lasts.reverse()));
  },
} satisfies Record<string, Filter>;
