/** What templates and triggers ask of a tab's page. */
import type { Clip } from "../../../../core/notes/clip";
import type { Filled, FillRequest } from "../../../../core/notes/clipper/fill";
import { findPageNames } from "../../../../core/notes/template/page-names";
import { Refusal } from "../../../../core/refusal";
import type { Rule } from "../../../../core/routing/rule";
import { t } from "../../../../platform/strings";
import { withinTime } from "../../../../platform/within-time";
import { callInFrame } from "../../../../platform/worker/inject";

const READER = "/read-page.js";
const RUNNER = "/run-template.js";
const GLANCE_MS = 3000;
const FILLING_MS = 60_000;

export function fittingTriggers(tabId: number, triggers: string[]): Promise<string[]> {
  const read = (asked: string[]): string[] | undefined => globalThis.baleenReader?.fitting(asked);
  return withinTime(callInFrame({ tabId }, READER, read, triggers), GLANCE_MS).catch(() => []);
}

/** A clip with the selectors, meta tags and schema values that its rule names. */
export async function withPageValues(
  clip: Clip,
  rule: Rule | undefined,
  tabId: number | undefined,
): Promise<Clip> {
  const names = [rule?.template, rule?.file, rule?.heading].flatMap(
    (source) => findPageNames(source ?? "").names,
  );
  if (!names.length || tabId === undefined) return clip;
  const read = (url: string, asked: string[]): string | undefined => {
    const value = globalThis.baleenReader?.valueReader(url);
    return value && JSON.stringify(asked.map((name) => value(name)));
  };
  const reading = callInFrame({ tabId }, READER, read, clip.url, names);
  const values = JSON.parse(await withinTime(reading, GLANCE_MS).catch(() => "[]")) as unknown[];
  const alone = (value: unknown): unknown =>
    Array.isArray(value) && value.length < 2 ? value[0] : value;
  const pairs = names.map((name, at) => [name, alone(values[at]) ?? ""] as const);
  return { ...clip, pageValues: Object.fromEntries(pairs) };
}

/** Runs one of Web Clipper's templates in the page, which has the DOM that it needs. */
export async function fillIn(tabId: number, request: FillRequest): Promise<Filled> {
  const run = (asked: FillRequest): Filled | { error: string } | undefined =>
    globalThis.baleenRunTemplate?.(asked);
  const filling = callInFrame({ tabId }, RUNNER, run, request).catch(() => ({ error: "" }));
  const result = await withinTime(filling, FILLING_MS);
  if ("error" in result) throw new Refusal(result.error || t("errorUnscriptable"));
  return result;
}
