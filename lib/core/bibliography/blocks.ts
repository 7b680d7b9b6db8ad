/** Finds where a bibliography's entries start and end, as BibTeX does, whatever lies between them. */
import { Refusal } from "../refusal";

export interface Block {
  /** In lower case: an entry's type, or string, preamble or comment. */
  type: string;
  start: number;
  end: number;
}

const OPENING = /%[^\n]*|(?<![\w.])@[ \t]*([a-z]\w{0,40})\s{0,200}([{(])/gi;
const KEY = /@[ \t]*[a-z]\w{0,40}\s{0,200}[{(]\s{0,200}([^\s,{}]{1,300})/gi;

/** Past the mark that closes a block; 0 if none does. */
function endOf(text: string, from: number, opener: string): number {
  const marks = /[{}")]/g;
  marks.lastIndex = from;
  let [depth, isQuoted] = [0, false];
  for (let found; (found = marks.exec(text));) {
    const [mark] = found;
    if (mark === "{") depth++;
    else if (mark === "}" && depth-- === 0) return marks.lastIndex;
    else if (mark === '"' && depth === 0) isQuoted = !isQuoted;
    else if (mark === ")" && opener === "(" && depth === 0 && !isQuoted) return marks.lastIndex;
  }
  return 0;
}

/** The blocks that are not commented out. It refuses a file in which a new entry would be swallowed. */
export function blocksOf(text: string, file: string): Block[] {
  const blocks: Block[] = [];
  const opening = new RegExp(OPENING);
  for (let found; (found = opening.exec(text));) {
    const [, type, opener = ""] = found;
    if (!type) continue;
    const end = endOf(text, opening.lastIndex, opener);
    if (!end) {
      const line = text.slice(0, found.index).split("\n").length;
      throw new Refusal(`The entry on line ${line} of ${file} is never closed. Mend its braces.`);
    }
    blocks.push({ type: type.toLowerCase(), start: found.index, end });
    opening.lastIndex = end;
  }
  return blocks;
}

/** Every key, also those in comments, which BibTeX may still read. */
export function keysIn(text: string): string[] {
  return Array.from(text.matchAll(KEY), ([, key = ""]) => key);
}
