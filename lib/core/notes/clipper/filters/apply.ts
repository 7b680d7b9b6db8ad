import { Refusal } from "../../../refusal";
import { checkLength } from "../budget";
import { marksIn, type Origin, twinOf, withMarks } from "../page-marks";
import { DATE_FILTERS } from "./dates";
import type { Call, Filter } from "./filter";
import { HTML_FILTERS } from "./html";
import { LIST_FILTERS } from "./lists";
import { MARKDOWN_FILTERS } from "./markdown";
import { NUMBER_FILTERS } from "./numbers";
import { TEXT_FILTERS } from "./text";

export const FILTERS = new Map<string, Filter>(
  [
    DATE_FILTERS,
    TEXT_FILTERS,
    MARKDOWN_FILTERS,
    HTML_FILTERS,
    LIST_FILTERS,
    NUMBER_FILTERS,
  ].flatMap((group) => Object.entries<Filter>(group)),
);

/** A value as text, with its twin; see page-marks.ts. The template's own text has no origin. */
export interface Traced {
  text: string;
  twin: string;
  origin?: Origin;
}

export interface Application extends Omit<Call, "args" | "parts"> {
  name: string;
  parts: Traced[][];
}

/** These read the page's text anew, and what comes out is all the page's. */
function rereadAs({ name, parts }: Application, input: Origin): Origin | undefined {
  if (name === "decode_uri") return input;
  if (/^(strip_?md|html_to_json)$/.test(name)) return "text";
  if (name === "strip_tags" && !parts.length) return "text";
  return Object.hasOwn(HTML_FILTERS, name) ? "markup" : undefined;
}

/** Where the twin has gone another way, every mark of a kind that the page had is taken for its. */
function guessedTwin(text: string, operands: Traced[]): string {
  // The JSON of a list may spell a mark by its code.
  if (operands.some((it) => it.origin && /\\u00[2-7]/.test(it.text))) return twinOf(text, "text");
  const plain = operands.filter(({ origin }) => origin === "text");
  const twin = twinOf(text, "text", plain.map((it) => marksIn(it.twin)).join(""));
  return operands.some(({ origin }) => origin === "markup") ? twinOf(twin, "markup") : twin;
}

export function applyFilter(input: Traced, application: Application): Traced {
  const { name, budget } = application;
  const filter = FILTERS.get(name);
  if (!filter) throw new Refusal(`there is no filter "${name}"`);
  const run = (side: "text" | "twin"): string => {
    const parts = application.parts.map((argument) => argument.map((part) => part[side]));
    const args = parts.map((argument) => argument.join(":"));
    budget.spend(200 + input.text.length + args.join("").length);
    const output = filter(input[side], { ...application, parts, args });
    checkLength(output.length);
    budget.spend(output.length >> 1);
    return output;
  };
  const text = run("text");
  const operands = [input, ...application.parts.flat()];
  const origin = operands.find((it) => it.origin)?.origin;
  if (!origin) return { text, twin: text };
  const reread = rereadAs(application, origin);
  if (reread) return { text, twin: twinOf(text, reread), origin: reread };
  const twin = operands.some((it) => it.twin !== it.text) ? run("twin") : text;
  const isTrue = withMarks(twin) === text && !/\\u00[2-7]/.test(input.text);
  return { text, twin: isTrue ? twin : guessedTwin(text, operands), origin };
}
