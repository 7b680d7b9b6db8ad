import type { Budget } from "../budget";
import { structureOf } from "../page-marks";
import { compileRegex } from "../regex/compile";
import { replaceIn } from "../regex/match";

/** What the filters need a DOM for. */
export interface HtmlTools {
  toMarkdown: (html: string) => string;
  without: (html: string, selectors: string[]) => string;
  toJson: (html: string) => unknown;
}

export interface Call {
  /** Each argument as one text. */
  args: string[];
  /** Each argument as the parts between its colons. */
  parts: string[][];
  /** The first argument with the backslashes that a regular expression needs. */
  pattern: string;
  /** The page's address. */
  url: string;
  html: HtmlTools;
  budget: Budget;
}

/** Between filters every value is text, and a list or an object is its JSON. */
export type Filter = (text: string, call: Call) => string;

export function textOf(value: unknown): string {
  if (value === undefined || value === null) return "";
  return typeof value === "object" ? JSON.stringify(value) : `${value as string}`;
}

export function listIn(text: string): unknown[] | undefined {
  const value = structureOf(text);
  return Array.isArray(value) ? value : undefined;
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Changes a text, or else each plain value in the list or object that it holds. */
export function eachValue(
  text: string,
  change: (value: string) => string | number,
  changeKey: (key: string) => string = (key) => key,
): string {
  const visit = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(visit);
    if (isRecord(value)) {
      const entries = Object.entries(value).map(([key, each]) => [changeKey(key), visit(each)]);
      return Object.fromEntries(entries);
    }
    if (typeof value === "string") return String(change(value));
    if (typeof value !== "number") return value;
    const changed = change(String(value));
    return changed === String(value) ? value : changed;
  };
  return textOf(visit(structureOf(text) ?? text));
}

/** Replaces within the budget. Even our own patterns are slow on a page that is made to be so. */
export function swap(
  text: string,
  { source, flags }: RegExp,
  replacement: Parameters<typeof replaceIn>[2],
  budget: Budget,
): string {
  return replaceIn(text, compileRegex(source, flags), replacement, budget);
}

export const literally = (text: string): string => text.replace(/[$()*+./?[\\\]^{|}]/g, "\\$&");
