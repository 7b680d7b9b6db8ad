import dayjs from "dayjs";
import { parseAddress } from "../address";
import type { NotesApp } from "../vault/app";
import { Budget } from "./budget";
import { inField } from "./check";
import type { Scope, Value } from "./evaluate";
import { noteFile, safeName } from "./file-name";
import { MOMENT } from "./filters/dates";
import type { HtmlTools } from "./filters/filter";
import { parse } from "./language/parse";
import { typedValue } from "./properties";
import { joined, type Piece, run } from "./run";
import { type ClipperTemplate, type Field, fieldsOf } from "./template";
import type { Written, WrittenPart } from "./written";

/** What the capture knows of its page, under the names of Web Clipper's variables. */
export interface Known {
  url: string;
  title: string;
  /** These three are left out unless the user has typed them. The page is then asked. */
  author?: string;
  description?: string;
  published?: string;
  /** Markdown. */
  content: string;
  selection: string;
  highlights: { text: string; timestamp: string; notes?: string[] }[];
  capturedAt: number;
}

export interface FillRequest {
  template: ClipperTemplate;
  known: Known;
  /** The types that the vault has for its properties. They win over the template's. */
  types: NotesApp["propertyTypes"];
}

export interface Filled {
  /** Where the template puts the note, unless that is the daily one. */
  file: string;
  written: Written;
}

export interface Page {
  /** A selector's, meta tag's or schema's value, or that of a preset such as `image`. */
  value: (name: string) => unknown;
  html: HtmlTools;
}

const IS_MARKUP = /^(content|selection|highlights|\w+Html|selectorHtml:[^?]*)$/;
const SELECTOR_STEPS = 20_000;

/** The name under which a site is registered, as near as its last two or three parts tell. */
function domainOf(url: string): string {
  const host = parseAddress(url)?.hostname ?? "";
  if (/^[\d.]+$/.test(host)) return host;
  const isUnderCountry = /\.(co|com|org|net|edu|gov|mil|ac)\.[a-z]{2}$/.test(host);
  const labels = host.split(".");
  return labels.slice(isUnderCountry ? -3 : -2).join(".");
}

function countWords(markdown: string): number {
  const words = markdown.replace(/\]\([^\s)]{0,2000}\)/g, " ");
  const word = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]|[\p{L}\p{N}][^\s\p{sc=Han}]*/gu;
  return words.match(word)?.length ?? 0;
}

function variablesOf(known: Known, page: Page, budget: Budget): Scope["variable"] {
  const { url, title, content, highlights, capturedAt } = known;
  const moment = (): string => dayjs(capturedAt).format(MOMENT);
  const derived = new Map<string, () => unknown>(
    Object.entries({
      date: moment,
      time: moment,
      domain: () => domainOf(url),
      noteName: () => safeName(title).trim(),
      words: () => String(countWords(content)),
      highlights: () => (highlights.length ? JSON.stringify(highlights) : ""),
    }),
  );
  const given = new Map<string, unknown>(Object.entries(known));
  const read = new Map<string, Value | undefined>();
  return (name) => {
    if (read.has(name)) return read.get(name);
    budget.spend(SELECTOR_STEPS);
    const data = derived.get(name)?.() ?? given.get(name) ?? page.value(name);
    const origin = IS_MARKUP.test(name) ? "markup" : "text";
    read.set(name, data === undefined ? undefined : { data, origin });
    return read.get(name);
  };
}

function toParts(pieces: Piece[]): WrittenPart[] {
  const parts: WrittenPart[] = [];
  for (const { text, twin, origin, isContent } of pieces) {
    const last = parts.at(-1);
    if (origin) parts.push(isContent ? { content: true } : { page: twin });
    else if (typeof last === "string") parts[parts.length - 1] = last + text;
    else parts.push(text);
  }
  return parts;
}

/** Runs a template on a page. What goes wrong is refused with its field, line and cause. */
export function fillTemplate({ template, known, types }: FillRequest, page: Page): Filled {
  const budget = new Budget();
  const variable = variablesOf(known, page, budget);
  const shared = { url: known.url, html: page.html, budget, variable, locals: new Map() };
  const fill = (field: Field): Piece[] =>
    inField(field, () => run(parse(field.source), { ...shared, source: field.source }));
  const fields = fieldsOf(template);
  const [name, folder] = [joined(fill(fields.name)), joined(fill(fields.path))];
  const properties = template.properties.map((property, index) => {
    const field = fields.properties[index] as Field;
    const pieces = fill(field);
    const key = property.name.toLowerCase();
    const type = Object.hasOwn(types, key) ? types[key] : undefined;
    return {
      name: property.name,
      ...typedValue(joined(pieces), type ?? property.type, field.source),
      ...(!pieces.some(({ origin }) => origin) && { isOwn: true as const }),
    };
  });
  const body = toParts(fill(fields.content));
  return {
    file: noteFile(folder, name, known.title),
    written: { by: template.name, behavior: template.behavior, properties, body },
  };
}
