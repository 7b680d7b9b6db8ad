/** What the parser makes of a template. `at` is an offset in its text, for messages. */

export type Operator = "??" | "or" | "and" | "==" | "!=" | "<" | ">" | "<=" | ">=" | "contains";

export type Expression =
  /** `pattern` is the text with the backslashes that a regular expression needs. */
  | { type: "literal"; value: string | number | boolean | null; pattern?: string }
  | { type: "name"; name: string }
  | { type: "prompt"; words: string }
  | { type: "member"; of: Expression; key: Expression }
  | { type: "not"; of: Expression }
  | { type: "binary"; operator: Operator; left: Expression; right: Expression }
  | FilterCall;

export interface FilterCall {
  type: "filter";
  of: Expression;
  name: string;
  /** Commas part the arguments, and colons the parts of each, as in `"old":"new"`. */
  args: Expression[][];
  at: number;
}

export interface Branch {
  /** Left out for `else`. */
  when?: Expression;
  body: Statement[];
}

export type Statement = { at: number } & (
  | { type: "text"; text: string }
  | { type: "output"; value: Expression }
  | { type: "set"; name: string; value: Expression }
  | { type: "if"; branches: Branch[] }
  | { type: "for"; name: string; source: Expression; body: Statement[] }
);

function inExpression(expression: Expression): Expression[] {
  const inner = [
    ...("of" in expression ? [expression.of] : []),
    ...(expression.type === "member" ? [expression.key] : []),
    ...(expression.type === "binary" ? [expression.left, expression.right] : []),
    ...(expression.type === "filter" ? expression.args.flat() : []),
  ];
  return [expression, ...inner.flatMap(inExpression)];
}

/** Every expression in a template, the inner ones too. */
export function expressionsIn(statements: Statement[]): Expression[] {
  return statements.flatMap((statement) => {
    switch (statement.type) {
      case "text":
        return [];
      case "if":
        return statement.branches.flatMap(({ when, body }) => [
          ...(when ? inExpression(when) : []),
          ...expressionsIn(body),
        ]);
      case "for":
        return [...inExpression(statement.source), ...expressionsIn(statement.body)];
      default:
        return inExpression(statement.value);
    }
  });
}
