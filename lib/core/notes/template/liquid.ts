import { Liquid, LiquidError, type Template } from "liquidjs";
import { Refusal } from "../../refusal";
import type { Clip } from "../clip";
import { findPageNames } from "./page-names";
import { VARIABLE_NAMES } from "./variable-names";
import { Stamp } from "./variables";

const MAX_TEMPLATE_LENGTH = 20_000;

/** Private-use characters that hold an output's place until its surroundings are known. */
export const SLOT = /\ue000(\d+)\ue001/g;

/** The other tags read files or write text past the escaping. */
const TAGS = ["if", "unless", "case", "for", "break", "continue", "assign", "comment", "raw", "#"];

/** A rendered template whose outputs are not yet written. */
export interface Skeleton {
  text: string;
  values: unknown[];
}

let values: unknown[] = [];

function hold(value: unknown): string {
  if (value === "" || value === undefined || value === null) return "";
  return `\ue000${values.push(value) - 1}\ue001`;
}

export function createEngine(): Liquid {
  const liquid = new Liquid({
    outputEscape: hold,
    strictFilters: true,
    jsTruthy: true,
    // Dates reach a template in local time already.
    timezoneOffset: 0,
    relativeReference: false,
    renderLimit: 10_000,
    memoryLimit: 1e8,
  });
  for (const tag of Object.keys(liquid.tags)) {
    if (!TAGS.includes(tag)) delete liquid.tags[tag];
  }
  // In a browser these two are asynchronous, and would write "[object Promise]".
  delete liquid.filters.sha256;
  delete liquid.filters.hmac_sha256;
  for (const [name, filter] of Object.entries(liquid.filters)) {
    if (!name.startsWith("date") || typeof filter !== "function") continue;
    liquid.registerFilter(name, function (value: unknown, ...args: unknown[]): unknown {
      return filter.call(this, value instanceof Stamp ? value.exact : value, ...args);
    });
  }
  liquid.registerFilter("raw", (value: unknown) => value);
  liquid.registerFilter("slug", (value: unknown) =>
    String(value?.valueOf() ?? "")
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N}]+/gu, "-")
      .replace(/^-|-$/g, ""),
  );
  return liquid;
}

interface Parsed {
  template: Template[];
  /** What it reads from the page. */
  names: string[];
}

let engine: Liquid | undefined;
const parsed = new Map<string, Parsed>();

function mistake(line: number, column: number, message: string): Refusal {
  return new Refusal(`Line ${line}, column ${column}: ${message}.`);
}

function explained<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!LiquidError.is(error)) throw error;
    const [line = 1, column = 1] = error.token.getPosition();
    throw mistake(line, column, error.message.replace(/, line:\d+, col:\d+$/, ""));
  }
}

function parse(liquid: Liquid, source: string): Parsed {
  if (source.length > MAX_TEMPLATE_LENGTH) {
    throw new Refusal(`A template has at most ${MAX_TEMPLATE_LENGTH} characters.`);
  }
  const { text, names } = findPageNames(source.replace(/\r\n?/g, "\n"));
  const template = liquid.parse(text.replace(/[\ue000\ue001]/g, ""));
  const known: string[] = [...VARIABLE_NAMES, ...names.map((_, index) => `_${index}`)];
  const { globals } = liquid.analyzeSync(template, { partials: false });
  for (const [name, [use]] of Object.entries(globals)) {
    if (use && !known.includes(name)) {
      throw mistake(use.location.row, use.location.col, `there is no variable "${name}"`);
    }
  }
  return { template, names };
}

type Variables = object & Pick<Clip, "pageValues">;

/** Runs a template. A mistake in it is refused with its line and column. */
export function runTemplate(source: string, variables: Variables): Skeleton {
  const liquid = (engine ??= createEngine());
  return explained(() => {
    const { template, names } = parsed.get(source) ?? parse(liquid, source);
    if (parsed.size > 200) parsed.clear();
    parsed.set(source, { template, names });
    const fromPage = names.map((name, at) => [`_${at}`, variables.pageValues?.[name]] as const);
    const scope = { ...variables, ...Object.fromEntries(fromPage) };
    values = [];
    const text = String(liquid.renderSync(template, scope, { templateLimit: 100_000 }));
    return { text, values };
  });
}

/** An output as plain text. */
export function plainValue(value: unknown): string {
  return Array.isArray(value) ? value.map(plainValue).join(", ") : String(value?.valueOf() ?? "");
}
