import type { Break, FootnoteReference, Image, InlineCode, PhrasingContent, Text } from "mdast";
import type { InlineMath } from "mdast-util-math";

/** A style, or the address of a link. */
export type Mark = "strong" | "emphasis" | "delete" | "sub" | "sup" | `link:${string}`;
export type Leaf = Text | InlineCode | InlineMath | Image | Break | FootnoteReference;

/**
 * Inline content is gathered flat, each leaf with the marks around it. Pages nest and split their
 * tags in every way, and this form makes all of those ways equal.
 */
export interface Run {
  leaf: Leaf;
  marks: Mark[];
}

const CJK = /[\u3000-\u30ff\u3400-\u9fff\uff00-\uffef]/;

/** Markdown readers take quadratic time over one paragraph, so a longer one goes on in the next. */
const LONGEST_PARAGRAPH = 20_000;
/** What a link, image or change of style counts for, in characters. */
const RUN_WEIGHT = 10;
const STRETCH = new RegExp(`.{1,${LONGEST_PARAGRAPH}}(?: |$)|.{1,${LONGEST_PARAGRAPH}}`, "gsu");

function shared(left: Mark[], right: Mark[]): Mark[] {
  const differs = left.findIndex((mark, index) => mark !== right[index]);
  return differs < 0 ? left : left.slice(0, differs);
}

/** Chinese and Japanese have no spaces, so a line end in their source stands for nothing. */
function collapse(text: string): string {
  return text.replace(
    /[\p{Cc} \u00a0\u2028\u2029]{2,}|[\p{Cc}\u00a0\u2028\u2029]/gu,
    (gap, at: number) => {
      const within = CJK.test(text[at - 1] ?? "") && CJK.test(text[at + gap.length] ?? "");
      return within && gap.includes("\n") ? "" : " ";
    },
  );
}

/** Collapses white space as a browser does, and parts paragraphs at two line breaks or more. */
function paragraphsOf(runs: Run[]): Run[][] {
  const paragraphs: Run[][] = [];
  let spaced = false;
  let breaks = 0;
  let length = 0;

  function add(run: Run): void {
    const current = paragraphs.at(-1);
    const last = current?.at(-1);
    const weight = RUN_WEIGHT + ("value" in run.leaf ? run.leaf.value.length : 0);
    length += weight;
    if (!current || !last || breaks > 1 || length > LONGEST_PARAGRAPH) {
      paragraphs.push([run]);
      length = weight;
    } else if (breaks === 0 && !spaced) current.push(run);
    else {
      const leaf: Leaf = breaks ? { type: "break" } : { type: "text", value: " " };
      current.push({ leaf, marks: shared(last.marks, run.marks) }, run);
    }
    spaced = false;
    breaks = 0;
  }

  for (const run of runs) {
    if (run.leaf.type === "break") breaks++;
    else if (run.leaf.type !== "text") add(run);
    else {
      const text = collapse(run.leaf.value).replace(/[\u00ad\ufeff]/g, "");
      const value = text.trim();
      spaced ||= /^\s/.test(text);
      if (!value || value === "\u200b") continue;
      const stretches = value.length > LONGEST_PARAGRAPH ? (value.match(STRETCH) ?? []) : [value];
      for (const each of stretches)
        add({ leaf: { type: "text", value: each.trim() }, marks: run.marks });
      spaced = !text.endsWith(value);
    }
  }
  return paragraphs;
}

function wrap(mark: Mark, children: PhrasingContent[]): PhrasingContent[] {
  if (mark === "sub" || mark === "sup") {
    return [
      { type: "html", value: `<${mark}>` },
      ...children,
      { type: "html", value: `</${mark}>` },
    ];
  }
  if (mark === "strong" || mark === "emphasis" || mark === "delete")
    return [{ type: mark, children }];
  return [{ type: "link", url: mark.slice("link:".length), children }];
}

function nest(runs: Run[], level: number): PhrasingContent[] {
  const nodes: PhrasingContent[] = [];
  let start = 0;
  runs.forEach(({ leaf, marks }, index) => {
    const mark = marks[level];
    if (mark && runs[index + 1]?.marks[level] === mark) return;
    const last = nodes.at(-1);
    if (mark) {
      for (const node of wrap(mark, nest(runs.slice(start, index + 1), level + 1)))
        nodes.push(node);
    } else if (last?.type === leaf.type && "value" in last && "value" in leaf) {
      last.value += leaf.type === "inlineMath" ? ` ${leaf.value}` : leaf.value;
    } else nodes.push(leaf);
    start = index + 1;
  });
  return nodes;
}

/** The content of each paragraph that the runs make. */
export function phrase(runs: Run[]): PhrasingContent[][] {
  return paragraphsOf(runs).map((paragraph) => nest(paragraph, 0));
}
