import { Refusal } from "../../refusal";
import { memberOf } from "../page-values";
import { applyFilter, type Traced } from "./filters/apply";
import { type Call, textOf } from "./filters/filter";
import { asRegex } from "./language/parse-expression";
import { Mistake } from "./language/reader";
import type { Expression, FilterCall, Operator } from "./language/syntax";
import { type Origin, structureOf, twinOf } from "./page-marks";

export interface Value {
  data: unknown;
  /** Set for whatever has come from the page. */
  origin?: Origin;
  /** The twin of `data`, once a filter may have mixed the template's marks into it. */
  twin?: unknown;
}

export interface Scope extends Pick<Call, "url" | "html" | "budget"> {
  /** The field's text, for the place of a mistake. */
  source: string;
  /** What the template has set, and the items of its loops. */
  locals: Map<string, Value>;
  variable: (name: string) => Value | undefined;
}

const NOTHING: Value = { data: undefined };

/** A list of one plain value reads as that value, which is how one match of a selector does. */
function alone(data: unknown): unknown {
  return Array.isArray(data) && data.length === 1 && typeof data[0] !== "object" ? data[0] : data;
}

export function traced({ data, origin, twin }: Value): Traced {
  const text = textOf(alone(data));
  if (twin !== undefined) return { text, twin: textOf(alone(twin)), origin };
  return { text, twin: origin ? twinOf(text, origin) : text, origin };
}

/** The list or object in a value, also if a filter has left it as JSON. */
export function opened(value: Value): Value {
  const data = typeof value.data === "string" && structureOf(value.data);
  if (!data) return value;
  const twin = typeof value.twin === "string" ? structureOf(value.twin) : undefined;
  return { data, twin, origin: value.origin };
}

export function inner(value: Value, key: string | number): Value {
  const { data, twin, origin } = opened(value);
  return { data: memberOf(data, key), twin: memberOf(twin, key), origin };
}

export function isTrue({ data }: Value): boolean {
  return Array.isArray(data) ? data.length > 0 : Boolean(data) && data !== "[]";
}

function contains(whole: Value, part: unknown): boolean {
  const data = alone(opened(whole).data);
  const wanted = textOf(part).toLowerCase();
  if (part === undefined || part === null) return false;
  if (Array.isArray(data)) return data.some((item) => textOf(item).toLowerCase() === wanted);
  return data !== undefined && textOf(data).toLowerCase().includes(wanted);
}

/** Comparisons are JavaScript's loose ones, so that the text "5" equals the number 5. */
function compare(operator: Operator, left: Value, right: Value): boolean {
  const plain = ({ data }: Value): unknown =>
    typeof data === "object" && data ? Object.values(data).map(textOf).join() : data;
  const [a, b] = [plain(left), plain(right)] as [string, string];
  if (operator === "contains") return contains(left, b);
  if (operator === "==" || operator === "!=") return (a == b) === (operator === "==");
  if (operator === "<") return a < b;
  if (operator === ">") return a > b;
  return operator === "<=" ? a <= b : a >= b;
}

function named(name: string, scope: Scope): Value {
  const whole = scope.locals.get(name) ?? scope.variable(name);
  if (whole) return whole;
  const [first = "", ...keys] = name.split(/[.[\]]+/).filter(Boolean);
  if (!keys.length || first.includes(":")) return NOTHING;
  return keys.reduce(
    (value, key) => paid(inner(value, key), scope),
    paid(named(first, scope), scope),
  );
}

function argument(part: Expression, scope: Scope): Traced {
  if (part.type === "literal" && part.pattern && asRegex(part.pattern)) {
    return traced({ data: part.pattern });
  }
  const value = evaluate(part, scope);
  const isWord = part.type === "name" && value.data === undefined && !part.name.includes(":");
  return traced(isWord ? { data: part.name } : value);
}

/** Gives a refusal the place in the template that caused it. */
export function placed<T>({ source }: Scope, at: number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof RangeError) throw new Mistake(source, at, "the value is too large");
    const isUnplaced = error instanceof Refusal && !(error instanceof Mistake);
    throw isUnplaced ? new Mistake(source, at, error.message) : error;
  }
}

function filtered({ of, name, args, at }: FilterCall, scope: Scope): Value {
  const input = traced(evaluate(of, scope));
  const parts = args.map((each) => each.map((part) => argument(part, scope)));
  const first = args[0]?.[0];
  const pattern = (first?.type === "literal" && first.pattern) || (parts[0]?.[0]?.text ?? "");
  const { url, html, budget } = scope;
  const { text, twin, origin } = placed(scope, at, () =>
    applyFilter(input, { name, parts, pattern, url, html, budget }),
  );
  return { data: text, twin, origin };
}

function binary(
  { operator, left, right }: Extract<Expression, { type: "binary" }>,
  scope: Scope,
): Value {
  const first = evaluate(left, scope);
  if (operator === "??") return isTrue(first) ? first : evaluate(right, scope);
  if (operator === "and") return { data: isTrue(first) && isTrue(evaluate(right, scope)) };
  if (operator === "or") return { data: isTrue(first) || isTrue(evaluate(right, scope)) };
  const second = evaluate(right, scope);
  scope.budget.spend((textOf(first.data).length + textOf(second.data).length) >> 2);
  return { data: compare(operator, first, second) };
}

/** Whatever is done with a long text takes time in its length. */
function paid(value: Value, { budget }: Scope): Value {
  budget.spend(20 + (typeof value.data === "string" ? value.data.length >> 3 : 0));
  return value;
}

function valueOf(expression: Expression, scope: Scope): Value {
  switch (expression.type) {
    case "literal":
      return { data: expression.value };
    case "prompt":
      return { data: "" };
    case "name":
      return named(expression.name, scope);
    case "member":
      return inner(evaluate(expression.of, scope), traced(evaluate(expression.key, scope)).text);
    case "not":
      return { data: !isTrue(evaluate(expression.of, scope)) };
    case "binary":
      return binary(expression, scope);
    case "filter":
      return filtered(expression, scope);
  }
}

export function evaluate(expression: Expression, scope: Scope): Value {
  return paid(valueOf(expression, scope), scope);
}
