import type { Budget } from "../budget";
import { structureOf } from "../page-marks";
import { type Filter, isRecord, listIn, textOf } from "./filter";
import { stripMarkdown } from "./strip-markdown";
import { kebab } from "./text";

const FOLDS = new Map(Object.entries({ true: "-", false: "+" }));
const FRAGMENT_WORDS = 5;

const quoted = (text: string, depth = 1): string => text.replace(/^|(?<=\n)/g, "> ".repeat(depth));
const bracketsEscaped = (text: string): string => text.replace(/[[\]]/g, "\\$&");
const asList = (texts: string[], budget: Budget): string =>
  `[${budget.join(texts, ",", (text) => JSON.stringify(text))}]`;

/** The lines for a list whose inner lists are one level deeper. */
function nestedLines(
  items: unknown[],
  budget: Budget,
  write: (text: string, depth: number, index: number) => string,
  depth = 0,
): string {
  return budget.join(items, "\n", (item, index) =>
    Array.isArray(item)
      ? nestedLines(item, budget, write, depth + 1)
      : write(textOf(item), depth, index),
  );
}

/** One link for a text, or one for each item. An object has targets as keys and labels as values. */
function linksOf(
  text: string,
  label: string,
  budget: Budget,
  write: (target: string, label: string) => string,
): string | string[] {
  const paid = (target: string, words: string): string => {
    budget.spend(words.length * 4);
    return write(target, words);
  };
  const inObject = (object: object): string[] =>
    Object.entries(object).flatMap(([key, value]: [string, unknown]) =>
      typeof value === "object" && value ? inObject(value) : paid(key, textOf(value)),
    );
  const structure = structureOf(text);
  if (!structure) return text.trim() ? write(text, label) : text;
  if (!Array.isArray(structure)) return inObject(structure);
  return structure.flatMap((item: unknown) => {
    if (!item) return "";
    return typeof item === "object" ? inObject(item) : paid(textOf(item), label);
  });
}

function fragmentOf(passage: string, budget: Budget): string {
  const words = stripMarkdown(passage, budget).toWellFormed().split(/\s+/).filter(Boolean);
  const isLong = words.length > 2 * FRAGMENT_WORDS;
  const ends = isLong ? [words.slice(0, FRAGMENT_WORDS), words.slice(-FRAGMENT_WORDS)] : [words];
  return `#:~:text=${ends.map((end) => encodeURIComponent(end.join(" "))).join()}`;
}

/** The heading row comes first. */
function rowsOf(structure: object, titles: string[], budget: Budget): unknown[][] {
  if (!Array.isArray(structure)) return Object.entries(structure);
  const items: unknown[] = structure;
  if (Array.isArray(items[0])) {
    const rows = items.map((item) => [item].flat());
    const width = rows.reduce((most, row) => Math.max(most, row.length), titles.length);
    return [Array.from({ length: width }, (_, column) => titles[column]), ...rows];
  }
  if (isRecord(items[0])) {
    const keys = titles.length ? titles : Object.keys(items[0]);
    budget.spend(keys.length * items.length * 10);
    const cells = (item: unknown): unknown[] =>
      keys.map((key) => (isRecord(item) && Object.hasOwn(item, key) ? item[key] : ""));
    return [keys, ...items.map(cells)];
  }
  const head = titles.length ? titles : ["Value"];
  const rows = Array.from({ length: Math.ceil(items.length / head.length) }, (_, row) =>
    items.slice(row * head.length, (row + 1) * head.length),
  );
  return [head, ...rows];
}

export const MARKDOWN_FILTERS = {
  blockquote(text, { budget }) {
    const structure = structureOf(text);
    if (!Array.isArray(structure))
      return quoted(structure ? JSON.stringify(structure, null, 2) : text);
    return nestedLines(structure, budget, (item, depth) => quoted(item, depth + 1));
  },

  callout(text, { args: [type, title, fold = ""] }) {
    const head = `[!${type || "info"}]${FOLDS.get(fold.toLowerCase()) ?? ""}`;
    return quoted(`${head}${title ? ` ${title}` : ""}\n${text}`);
  },

  footnote(text, { budget }) {
    const structure = structureOf(text);
    if (!structure) return text;
    const label = (key: string): string =>
      Array.isArray(structure) ? String(Number(key) + 1) : kebab(key);
    const entries = Object.entries(structure);
    return budget.join(entries, "\n\n", ([key, value]) => `[^${label(key)}]: ${textOf(value)}`);
  },

  fragment_link(text, { args: [label], url, budget }) {
    const linked = (passage: unknown): string => {
      const link = `[${label || "link"}](${url.split("#")[0]}${fragmentOf(textOf(passage), budget)})`;
      budget.spend(link.length * 4);
      return `${textOf(passage)} ${link}`;
    };
    const structure = structureOf(text);
    if (!structure) return text.trim() ? linked(text) : text;
    const items = Object.values(structure).map((item: unknown) =>
      isRecord(item) && "text" in item ? { ...item, text: linked(item.text) } : linked(item),
    );
    return JSON.stringify(items);
  },

  image(text, { args: [alt = ""], budget }) {
    const images = linksOf(
      text,
      alt,
      budget,
      (target, words) => `![${bracketsEscaped(words)}](${bracketsEscaped(target)})`,
    );
    return Array.isArray(images) ? asList(images, budget) : images;
  },

  link(text, { args: [label = "link"], budget }) {
    const write = (target: string, words: string): string =>
      `[${bracketsEscaped(words)}](${bracketsEscaped(target).replaceAll(" ", "%20")})`;
    return [linksOf(text, label, budget, write)].flat().join("\n");
  },

  list(text, { args: [kind = ""], budget }) {
    const box = kind.endsWith("task") ? "[ ] " : "";
    const bullet = (index: number): string => (kind.startsWith("numbered") ? `${index + 1}.` : "-");
    return nestedLines(
      listIn(text) ?? (text ? [text] : []),
      budget,
      (item, depth, index) => `${"\t".repeat(depth)}${bullet(index)} ${box}${item}`,
    );
  },

  strip_md: (text, { budget }) => stripMarkdown(text, budget),
  stripmd: (text, { budget }) => stripMarkdown(text, budget),

  table(text, { args, budget }) {
    const structure = structureOf(text);
    const titles = args.length === 1 ? (args[0]?.split(/\s?,\s?/) ?? []) : args;
    const [head, ...rows] = structure ? rowsOf(structure, titles, budget) : [];
    if (!head) return text;
    const cell = (value: unknown): string =>
      [value].flat().map(textOf).join().replaceAll("|", "\\|").replaceAll("\n", " ");
    const line = (row: unknown[]): string =>
      `| ${budget.join(head, " | ", (_, column) => cell(row[column]))} |`;
    return budget.join([head, head.map(() => "-"), ...rows], "\n", line);
  },

  wikilink(text, { args: [alias = ""], budget }) {
    const links = linksOf(
      text,
      alias,
      budget,
      (name, words) => `[[${name}${words && `|${words}`}]]`,
    );
    return Array.isArray(links) ? asList(links, budget) : links;
  },
} satisfies Record<string, Filter>;
