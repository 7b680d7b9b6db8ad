import type { Emphasis, PhrasingContent } from "mdast";

/** Where a link between notes leads. */
export interface NoteAddress {
  /** A name, alias or path; "" for the note itself. */
  target: string;
  /** A heading, `^` and a block's id, or "". */
  place: string;
}

/** What notes apps add to Markdown. It rides on a plain node, which the shared code passes along. */
export type Part =
  | { is: "highlight" }
  | { is: "calloutTitle" }
  | { is: "blockReference" }
  | { is: "tag"; name: string }
  | { is: "keyword"; isDone: boolean }
  | { is: "anchor"; id: string }
  | { is: "picture"; target: string; alt: string; width?: number }
  | ({ is: "link" } & NoteAddress)
  | ({ is: "embed" } & NoteAddress)
  | { is: "callout"; kind: string; fold?: "open" | "closed" };

declare module "mdast" {
  interface Data {
    part?: Part;
    /** The node's value is one of the marks in `signs.ts`, as it was written. */
    isSign?: true;
  }
}

export function partNode(part: Part, children: PhrasingContent[] = []): Emphasis {
  return { type: "emphasis", data: { part }, children };
}
