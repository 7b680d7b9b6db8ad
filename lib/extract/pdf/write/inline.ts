import type { PhrasingContent } from "mdast";
import { phrase, type Mark, type Run } from "../../convert/runs";
import type { Body, Line, Span } from "../model";
import { LEADER } from "../wording";
import type { JointOf } from "./line-ends";

export interface Writing {
  body: Body;
  jointOf: JointOf;
}

const LEADERS = new RegExp(LEADER, "g");

function marksOf({ url, font, script, text }: Span, body: Body, isPlain: boolean): Mark[] {
  const marks: Mark[] = url ? [`link:${url}`] : [];
  const isStyled = !isPlain && !font.math && !font.mono && /[\p{L}\p{N}]/u.test(text);
  if (isStyled && font.bold && !body.font.bold) marks.push("strong");
  if (isStyled && font.italic && !body.font.italic) marks.push("emphasis");
  if (script) marks.push(script);
  return marks;
}

/** Adds text to the last run if that is of its kind, so that a word or a command stays in one piece. */
function add(
  runs: Run[],
  type: "text" | "inlineCode",
  value: string,
  marks: Mark[],
  isSpaced: boolean,
): void {
  const last = runs.at(-1);
  const isAlike = last?.leaf.type === type && last.marks.join() === marks.join();
  if (isAlike && "value" in last.leaf) last.leaf.value += isSpaced ? ` ${value}` : value;
  else {
    if (isSpaced) runs.push({ leaf: { type: "text", value: " " }, marks: [] });
    runs.push({ leaf: { type, value }, marks });
  }
}

/** The content of each paragraph that the lines make: one, unless they are very many. */
export function phrasesOf(
  lines: Line[],
  { body, jointOf }: Writing,
  isPlain = false,
): PhrasingContent[][] {
  const runs: Run[] = [];
  let isSpaced = false;
  lines.forEach((line, index) => {
    const next = lines[index + 1];
    let joint = next ? jointOf(line.text, next.text) : "none";
    const [ending, opening] = [line.spans.at(-1)!, next?.spans[0]];
    if (
      joint === "space" &&
      ending.url &&
      ending.url === opening?.url &&
      ending.url.includes(ending.text.slice(-4) + opening.text.slice(0, 3))
    )
      joint = "none";
    for (const span of line.spans) {
      if (span.note) {
        runs.push({
          leaf: { type: "footnoteReference", identifier: span.note, label: span.note },
          marks: [],
        });
        continue;
      }
      const isCode = span.font.mono && !body.font.mono && !span.url;
      const text =
        span === ending && joint === "unhyphen" ? span.text.replace(/-\s*$/, "") : span.text;
      const value = isCode ? text : text.replace(LEADERS, " … ");
      if (value)
        add(
          runs,
          isCode ? "inlineCode" : "text",
          value,
          marksOf(span, body, isPlain),
          isSpaced || !!span.spaced,
        );
      isSpaced = false;
    }
    isSpaced = joint === "space";
  });
  return phrase(runs);
}
