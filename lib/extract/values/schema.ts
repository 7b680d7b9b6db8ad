import { memberOf } from "../../core/notes/page-values";
import { parseScript } from "../facts/linked-data";

const MAX_DEPTH = 50;

/** Publishing systems write HTML's entities into JSON. A parser that runs nothing reads them. */
export function withoutEntities(text: string): string {
  if (!/&#?\w+;/.test(text)) return text;
  const html = `<title></title><body><pre>\n${text.replaceAll("<", "&lt;")}`;
  return new DOMParser().parseFromString(html, "text/html").body.textContent;
}

function decoded(value: unknown, depth: number): unknown {
  if (typeof value === "string") return withoutEntities(value);
  if (typeof value !== "object" || value === null) return value;
  if (depth > MAX_DEPTH) return null;
  if (Array.isArray(value)) return value.map((item) => decoded(item, depth + 1));
  return Object.fromEntries(
    Object.entries(value).map(([key, each]) => [key, decoded(each, depth + 1)]),
  );
}

/** The things at the top of a page's JSON-LD, and of any graph in it. */
export function topThings(document: Document): unknown[] {
  const scripts = document.querySelectorAll('script[type="application/ld+json" i]');
  return Array.from(scripts)
    .flatMap((script) => decoded(parseScript(script), 0) ?? [])
    .flatMap((thing) => memberOf(thing, "@graph") ?? thing);
}
