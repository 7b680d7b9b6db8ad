import { ZERO_WIDTH } from "./markers";

/** Each matches the place that parts one of Logseq's marks, where a backslash does not already. */
const MARKS = new RegExp(
  [
    // A macro, a block's reference, Hiccup, a priority, raw HTML and a highlight.
    /(?<=\{)(?=\{)|(?<=\()(?=\()|(?<=\[)(?=[:#])|(?<=@)(?=@)|(?<=\^)(?=\^)/,
    // A symbol of TeX.
    /(?<=\\)(?=\p{L})/u,
    // A task, its dates, and a drawer.
    /^(?=(?:TODO|DOING|DONE|NOW|LATER|WAIT(?:ING)?|CANCELL?ED|IN-PROGRESS|STARTED)(?: |$))/,
    /(?<=SCHEDULED|DEADLINE)(?=:)|^(?=:\w+:$)/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gu",
);

/** Prose that Logseq shows as it is. */
export function partLogseqMarks(text: string): string {
  return text.replace(MARKS, ZERO_WIDTH);
}
