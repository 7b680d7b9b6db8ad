import { checkLength } from "./budget";
import { evaluate, inner, isTrue, opened, placed, type Scope, traced } from "./evaluate";
import type { Traced } from "./filters/apply";
import type { Statement } from "./language/syntax";

/** A stretch of what a template writes. */
export interface Piece extends Traced {
  /** It is the template's own text, as opposed to the value of an output. */
  isLayout?: true;
  /** It is `{{content}}` with no filter. */
  isContent?: true;
}

const layout = (text: string): Piece => ({ text, twin: text, isLayout: true });

export const joined = (pieces: Piece[]): string => pieces.map(({ text }) => text).join("");

/** A tag swallows the spaces and the one line break that follow it. */
function swallowed(pieces: Piece[]): Piece[] {
  const [first, ...rest] = pieces;
  if (!first?.isLayout) return pieces;
  const text = first.text.replace(/^[ \t]*\n?/, "");
  return text ? [layout(text), ...rest] : rest;
}

function withoutEnd(pieces: Piece[], end: RegExp): Piece[] {
  const last = pieces.at(-1);
  return last?.isLayout ? pieces.with(-1, layout(last.text.replace(end, ""))) : pieces;
}

/** Each turn of a loop starts on a line of its own, and a turn that writes nothing leaves none. */
function loop({ name, source, body }: Extract<Statement, { type: "for" }>, scope: Scope): Piece[] {
  const list = opened(evaluate(source, scope));
  const length = Array.isArray(list.data) ? list.data.length : 0;
  const turns: Piece[][] = [];
  for (let index = 0; index < length; index++) {
    scope.budget.spend(300 + scope.locals.size * 5);
    const counts = { index: index + 1, index0: index, length };
    const locals = new Map(scope.locals)
      .set(name, inner(list, index))
      .set(`${name}_index`, { data: index })
      .set("loop", { data: { ...counts, first: index === 0, last: index === length - 1 } });
    const turn = swallowed(run(body, { ...scope, locals }));
    if (joined(turn).trim()) turns.push(withoutEnd(turn, /\n[ \t]*$/));
  }
  return turns.flatMap((turn, index) => (index ? [layout("\n"), ...turn] : turn));
}

function piecesOf(statement: Statement, scope: Scope): Piece[] {
  switch (statement.type) {
    case "text":
      return [layout(statement.text)];
    case "output": {
      const value = evaluate(statement.value, scope);
      const isContent = value === scope.variable("content");
      // The content is escaped by itself when it is written, and so needs no twin.
      const piece = isContent ? { ...traced({ ...value, twin: "" }), isContent } : traced(value);
      return piece.text ? [piece] : [];
    }
    case "set":
      scope.locals.set(statement.name, evaluate(statement.value, scope));
      return [];
    case "if": {
      const branch = statement.branches.find(({ when }) => !when || isTrue(evaluate(when, scope)));
      return swallowed(run(branch?.body ?? [], scope));
    }
    case "for":
      return loop(statement, scope);
  }
}

/** Runs a template. A tag that writes nothing takes its line with it. */
export function run(statements: Statement[], scope: Scope): Piece[] {
  const written: Piece[] = [];
  let [length, followsEmptyTag] = [0, false];
  for (const statement of statements) {
    placed(scope, statement.at, () => {
      const pieces = piecesOf(statement, scope);
      for (const piece of followsEmptyTag ? swallowed(pieces) : pieces) {
        scope.budget.spend(20 + (piece.text.length >> 1));
        checkLength((length += piece.text.length));
        if (piece.text) written.push(piece);
      }
      const isTag = statement.type !== "text" && statement.type !== "output";
      followsEmptyTag = isTag && !joined(pieces);
    });
  }
  return written;
}
