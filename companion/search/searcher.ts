import type { Folder } from "../../lib/core/folder/folder";
import { Refusal } from "../../lib/core/refusal";
import type { Entry } from "../../lib/core/search/entry";
import type { Search } from "../../lib/core/search/setup";
import { WrongCall } from "../commands/wrong-call";

/** A match, as the command prints it. */
export interface Line {
  entry: Entry;
  excerpt: () => string;
}

/** It refuses a wrong query before any note is read. */
export type Searcher = (search: Search) => (notes: Folder, limit: number) => Promise<Line[]>;

/** A query that cannot be read is a wrong call. */
export function checked<T extends { problems: string[] }>(read: () => T): T {
  try {
    const result = read();
    if (result.problems.length) throw new Refusal(result.problems.join(" "));
    return result;
  } catch (error) {
    throw error instanceof Refusal ? new WrongCall(error.message) : error;
  }
}

export const complain = (sentence: string): void => console.error(`baleen: ${sentence}`);
