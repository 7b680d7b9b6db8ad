// Headings that open a paragraph on its own first line.

import { firstOf, groupBy, share, textOf } from "../../measures";
import type { Block, Body } from "../../model";
import { CAPTION, isUsualHeading, SECTION_NUMBER, startsLower, wordCount } from "../../wording";
import { splitAfter } from "./stated";

const LABEL =
  /^[\d. ]*(theorem|lemma|proof|definition|corollary|proposition|remark|example|step|case|note|key ?words|abstract|copyright|citation|received|how to cite)/i;

/** The opening words in another type, if a full stop or a colon closes them, and the rest. */
function parted(block: Block, body: Body): [Block, Block] | undefined {
  if (block.kind !== "text") return undefined;
  const spans = block.lines.slice(0, 3).flatMap((line) => line.spans);
  const start = spans.findIndex((span) => /\p{L}/u.test(span.text));
  const font = spans[start]?.font;
  if (!font || body.isPlain(font) || font.mono || font.math) return undefined;
  const end = spans.findIndex(
    (span, index) => index > start && body.isPlain(span.font) && /\p{L}/u.test(span.text),
  );
  if (end < 0) return undefined;
  const [lines, rest] = splitAfter(block, end);
  const heading: Block = { kind: "heading", lines };
  const text = textOf(heading);
  const after = spans[end]!;
  const isClosed =
    /^[.:] /.test(after.text) ||
    /[.:?][ —–]*$/.test(text) ||
    (font.bold && start > 0 && /^\p{Lu}/u.test(after.text));
  if (
    !isClosed ||
    startsLower(text) ||
    wordCount(text) > 22 ||
    LABEL.test(text) ||
    CAPTION.test(text)
  )
    return undefined;

  return [heading, { kind: "text", lines: rest }];
}

/**
 * One with a section's number always counts. Others are mostly emphasis, except in a paper that
 * numbers nothing and has no outline, where they are the journal's lowest level of heading.
 */
export function withRunIns(blocks: Block[], isOutlined: boolean, body: Body): Block[] {
  const headings = blocks.filter((block) => block.kind === "heading").map(textOf);
  const isPaper = headings.filter(isUsualHeading).length > 2;
  const takesAll = isPaper && !isOutlined && share(headings, (it) => SECTION_NUMBER.test(it)) < 0.3;
  const number = headings.some((it) => it.startsWith("II. "))
    ? /^\d+\) \p{Lu}/u
    : /^\d+(\.\d+)+\.? \p{Lu}/u;
  const parts = new Map<Block, Block[]>();
  const unnumbered: [Block, Block[]][] = [];
  let section = "abstract";
  for (const block of blocks) {
    if (block.kind === "heading") section = textOf(block);
    const isNumbered = number.test(firstOf(block).text);
    const isInText =
      takesAll &&
      block.lines.length > 2 &&
      !/^(abstract|summary|references|bibliography|literature)/i.test(section);
    const found = (isNumbered || isInText) && parted(block, body);
    if (found && isNumbered) parts.set(block, found);
    else if (found && !textOf(found[0]).endsWith(":")) unnumbered.push([block, found]);
  }
  for (const group of groupBy(unnumbered, ([, [heading]]) => firstOf(heading!).font.name).values())
    if (group.length > 2) for (const [block, found] of group) parts.set(block, found);
  return blocks.flatMap((block) => parts.get(block) ?? [block]);
}
