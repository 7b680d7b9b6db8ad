/** The argument of `map` looks like JavaScript, but is only ever a path, a text or an object of those. */
import { valueAt } from "../../page-values";
import type { Budget } from "../budget";
import { unescaped } from "../language/parse-expression";
import { structureOf } from "../page-marks";
import { swap, textOf } from "./filter";

type Mapper = (item: unknown) => unknown;

const FIELD = /\s*("[^"]*"|'[^']*'|[^\s:,]+)\s*:\s*("(?:[^"\\]|\\.)*"|'[^']*'|[^,]*),?/gy;
const LONGEST = 5000;

const unquoted = (text: string): string | undefined => /^(["'`])(.*)\1$/s.exec(text)?.[2];

function termOf(source: string, name: string, budget: Budget): Mapper {
  const text = unquoted(source);
  if (text !== undefined) {
    const layout = unescaped(text);
    return (item) => {
      const fill = ([, path = ""]: (string | undefined)[]): string =>
        textOf(termOf(path.trim(), name, budget)(item));
      return swap(layout, /\$\{([^}]*)\}/g, fill, budget);
    };
  }
  const path = source.replace(/^\$\{(.*)\}$/, "$1");
  if (path.split(/[.[]/, 1)[0] !== name) {
    const [constant = source] = (structureOf(`[${source}]`) ?? []) as unknown[];
    return () => constant;
  }
  // In Web Clipper any path into a text gives that text.
  return (item) =>
    typeof item === "string" ? item : (valueAt(item, path.slice(name.length)) ?? "");
}

export function mapper(arrow: string, budget: Budget): Mapper | undefined {
  const [, name, body] = /^(\w+)\s*=>(.+)$/s.exec(arrow.slice(0, LONGEST)) ?? [];
  if (!name || !body) return undefined;
  const source = body.trim().replace(/^\((.*)\)$/s, (_, inner: string) => inner.trim());
  if (!/^\{.*\}$/s.test(source)) return termOf(source, name, budget);
  const fields = Array.from(
    source.slice(1, -1).matchAll(FIELD),
    ([, key = "", value = ""]) =>
      [unquoted(key) ?? key, termOf(value.trim(), name, budget)] as const,
  );
  return (item) => {
    budget.spend(fields.length * (10 + textOf(item).length));
    return Object.fromEntries(fields.map(([key, term]) => [key, term(item)]));
  };
}
