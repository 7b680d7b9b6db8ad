import { pageNameAt } from "../../page-values";
import type { Reader } from "./reader";
import type { Expression, Operator } from "./syntax";

export const NAME = /[\p{L}_@][\p{L}\p{N}_@]*(?:[.-][\p{L}\p{N}_@]+)*/uy;
const NUMBER = /-?\d+(?:\.\d+)?/y;
const COMPARISON = /[=!<>]=|[<>]|contains\b/iy;
const CONSTANTS = new Map(Object.entries({ true: true, false: false, null: null }));
const CONTROLS = new Map(Object.entries({ n: "\n", r: "\r", t: "\t" }));

/** A template that was copied out of JSON keeps a backslash before each of its quotes. */
const STRING = /"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|\\"[^]*?\\"/y;
/** An argument with no quotes, such as `YYYY-MM-DD`, `3n`, `n+3`, `/a+/g` or `[0-9]`. */
const BARE = /\/(?:[^/\\\n|}]|\\.)+\/[gimsuy]*|(?:\[[^\]\n]*\]|(?!-?%\})[^\s|,:(){}"'[])+/y;
const ARROW = /\w+\s*=>/y;

export const unescaped = (text: string): string =>
  text.replace(/\\([^])/g, (_, mark: string) => CONTROLS.get(mark) ?? mark);

/** The source and flags of a text such as `/a+/g`. */
export function asRegex(text: string): [source: string, flags: string] | undefined {
  const [, source, flags = ""] = /^\/(.+)\/([gimsuy]*)$/s.exec(text) ?? [];
  return source === undefined ? undefined : [source, flags];
}

function string(reader: Reader): Extract<Expression, { type: "literal" }> | undefined {
  if (!reader.peek(/\\?"|'/y)) return undefined;
  const quoted = reader.take(STRING) ?? reader.fail("this quote is not closed");
  const inner = quoted.startsWith("\\") ? quoted.slice(2, -2) : quoted.slice(1, -1);
  // Web Clipper's docs write `\s` in a pattern, and many templates `\\s`. Both mean a space.
  return { type: "literal", value: unescaped(inner), pattern: inner.replace(/\\([\\"'])/g, "$1") };
}

function pageName(reader: Reader): Expression | undefined {
  reader.peek(NAME);
  const name = pageNameAt(reader.source, reader.at);
  if (!name) return undefined;
  if (/^\w+:$/.test(name)) reader.fail(`"${name}" needs something after its colon`);
  reader.at += name.length;
  return { type: "name", name };
}

function named(name: string): Expression {
  const value = CONSTANTS.get(name.toLowerCase());
  return value === undefined ? { type: "name", name } : { type: "literal", value };
}

function primary(reader: Reader): Expression {
  if (reader.take(/\(/y)) {
    const inner = expression(reader);
    reader.expect(/\)/y, '")"');
    return inner;
  }
  if (reader.take(/prompt:/y)) {
    return { type: "prompt", words: String(string(reader)?.value ?? reader.take(/[^|}]*/y)) };
  }
  const number = reader.take(NUMBER);
  if (number) return { type: "literal", value: Number(number) };
  return string(reader) ?? pageName(reader) ?? named(reader.expect(NAME, "a variable or a value"));
}

function member(reader: Reader, of: Expression = primary(reader)): Expression {
  const inner = (key: Expression): Expression =>
    reader.nested(() => member(reader, { type: "member", of, key }));
  const field = reader.take(/\.[\p{L}\p{N}_@-]+/uy);
  if (field) return inner({ type: "literal", value: field.slice(1) });
  if (!reader.take(/\[/y)) return of;
  const key = expression(reader);
  reader.expect(/\]/y, '"]"');
  return inner(key);
}

/** Joins operands from the left. Each link counts as a level, as it is one when it is run. */
function chain(
  reader: Reader,
  left: Expression,
  [sign, operator]: [RegExp, Operator],
  operand: () => Expression,
): Expression {
  if (!reader.take(sign)) return left;
  const joined = { type: "binary", operator, left, right: operand() } as const;
  return reader.nested(() => chain(reader, joined, [sign, operator], operand));
}

function comparison(reader: Reader, first?: Expression): Expression {
  if (!first && reader.take(/not\b(?![.-])|!(?!=)/iy)) {
    return { type: "not", of: reader.nested(() => comparison(reader)) };
  }
  const left = first ?? member(reader);
  const operator = reader.take(COMPARISON)?.toLowerCase() as Operator | undefined;
  return operator ? { type: "binary", operator, left, right: member(reader) } : left;
}

function condition(reader: Reader, first?: Expression): Expression {
  const all = (start?: Expression): Expression =>
    chain(reader, comparison(reader, start), [/and\b|&&/iy, "and"], () => comparison(reader));
  return chain(reader, all(first), [/or\b|\|\|/iy, "or"], all);
}

/** The text of `x => …`, which the filter `map` reads for itself. */
function arrow(reader: Reader): Expression {
  const start = reader.at;
  for (let depth = 0; ;) {
    const isEnd = reader.peek(depth ? /$/y : /[|)}]|%\}|$/y) !== undefined;
    if (isEnd) return { type: "literal", value: reader.source.slice(start, reader.at).trim() };
    const mark = reader.take(STRING) ?? reader.take(/[^]/y) ?? "";
    depth += Number(/^[({]$/.test(mark)) - Number(/^[)}]$/.test(mark));
  }
}

/** A bare word is a variable if there is one of that name, and else stands for itself. */
function argumentPart(reader: Reader): Expression {
  if (reader.peek(ARROW)) return arrow(reader);
  const known = string(reader) ?? pageName(reader);
  if (known) return known;
  const word = reader.take(BARE) ?? "";
  return /^[\p{L}_]/u.test(word) ? named(word) : { type: "literal", value: word };
}

function filterArguments(reader: Reader): Expression[][] {
  const isInBrackets = reader.take(/\(/y);
  const args = [];
  do {
    const parts = [];
    do parts.push(argumentPart(reader));
    while (reader.take(/:/y));
    args.push(parts);
  } while (reader.take(/,/y));
  if (isInBrackets) reader.expect(/\)/y, '")" after the arguments');
  return args;
}

/** As in Web Clipper, a filter takes all that stands before it, a comparison too. */
function filtered(reader: Reader, of: Expression = condition(reader)): Expression {
  if (!reader.take(/\|(?!\|)/y)) return of;
  reader.peek(NAME);
  const { at } = reader;
  const name = reader.expect(NAME, "the name of a filter");
  const args = reader.take(/:/y) ? filterArguments(reader) : [];
  const call = { type: "filter", of, name, args, at } as const;
  return reader.nested(() => filtered(reader, condition(reader, call)));
}

export function expression(reader: Reader): Expression {
  return reader.nested(() =>
    chain(reader, filtered(reader), [/\?\?/y, "??"], () => filtered(reader)),
  );
}
