import { distance } from "fastest-levenshtein";
import { Refusal } from "../../refusal";
import { FILTER_NAMES } from "./filters/names";
import { parse } from "./language/parse";
import { asRegex } from "./language/parse-expression";
import { Mistake } from "./language/reader";
import { type Expression, expressionsIn, type FilterCall } from "./language/syntax";
import { compileRegex } from "./regex/compile";
import { type ClipperTemplate, type Field, fieldsOf } from "./template";

/** Names the field in which a mistake lies. */
export function inField<T>({ label }: Field, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Mistake ? new Refusal(`${label}, ${error.message}`) : error;
  }
}

function checkFilter({ name, args }: FilterCall): void {
  if (!FILTER_NAMES.includes(name)) {
    const meant = FILTER_NAMES.find((known) => distance(known, name.toLowerCase()) <= 1);
    throw new Refusal(`there is no filter "${name}"${meant ? `; write "${meant}"` : ""}`);
  }
  for (const [first] of args) {
    if (first?.type !== "literal") continue;
    const text = first.pattern ?? String(first.value);
    const regex = name === "replace" && asRegex(text);
    if (regex) compileRegex(...regex);
    if (name === "split" && String(first.value).length > 1) compileRegex(text);
  }
}

function checked({ source }: Field): Expression[] {
  const expressions = expressionsIn(parse(source));
  const calls = expressions.filter((expression) => expression.type === "filter");
  for (const call of calls.sort((a, b) => a.at - b.at)) {
    try {
      checkFilter(call);
    } catch (error) {
      throw error instanceof Refusal ? new Mistake(source, call.at, error.message) : error;
    }
  }
  return expressions;
}

/** Variables that only Web Clipper's language model or its readers of single sites can fill. */
const UNFILLED = ["transcript", "model", "modelId", "modelProvider"];

/** What a sound template asks for and will not get. */
export interface Gaps {
  prompts: string[];
  variables: string[];
}

/** Refuses a broken template with the field, the line and the cause. */
export function checkTemplate(template: ClipperTemplate): Gaps {
  const fields = fieldsOf(template);
  if (/(^|[/\\])\s*\.\.\s*([/\\]|$)|^\s*([a-z]:[/\\]|~[/\\]|\\\\)/i.test(fields.path.source)) {
    throw new Refusal(
      `Note location, line 1: "${template.path.slice(0, 100)}" leaves the notes folder. ` +
        "Give a folder inside it, such as Clippings.",
    );
  }
  const expressions = Object.values(fields)
    .flat()
    .flatMap((field) => inField(field, () => checked(field)));
  const prompts = expressions.flatMap((each) => (each.type === "prompt" ? each.words : []));
  const names = expressions.flatMap((each) => (each.type === "name" ? each.name : []));
  return {
    prompts: [...new Set(prompts)],
    variables: UNFILLED.filter((name) => names.includes(name)),
  };
}
