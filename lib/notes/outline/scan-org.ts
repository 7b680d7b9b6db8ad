import { lineAt, nextLine } from "../lines";
import type { Heading, Scan } from "./scan";

/** To Emacs, stars and a space at the start of a line are a heading even inside a block. */
export function scanOrg(text: string): Scan {
  const headings: Heading[] = [];
  let start = 0;
  do {
    let level = 0;
    while (text[start + level] === "*") level++;
    if (level && text[start + level] === " ") {
      const title = lineAt(text, start + level).trim();
      headings.push({ level, text: title, start, end: nextLine(text, start) });
    }
    start = text.indexOf("\n*", start) + 1;
  } while (start);
  return { headings, start: 0, closer: "" };
}
