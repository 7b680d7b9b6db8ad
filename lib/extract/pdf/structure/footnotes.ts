import { lineOf } from "../layout/lines";
import { firstOf, groupBy, lastOf, overlap, sameSize, share } from "../measures";
import type { Block, Body, Line, Span } from "../model";

const MARK = /^(?:\d{1,3}|[a-z]|[*∗⋆†‡§¶]{1,3})$/;
const OPENING = /^\[?(\d{1,3}(?=[.\]]?\s)|[*∗⋆†‡§¶]{1,3})[.\]]?\s*/;

const markOf = (text: string): string => text.replace(/^\[|[\])]$/g, "").trim();

/** The mark that opens a line, and the line without it. */
function withoutMark(line: Line): [string, Span[]] | undefined {
  const [first, ...rest] = line.spans as [Span, ...Span[]];
  if (MARK.test(markOf(first.text)) && (first.script || !/[a-z]/.test(first.text)))
    return [markOf(first.text), rest];
  const [opening, mark] = OPENING.exec(`${first.text} `) ?? [];
  const text = first.text.slice(opening?.length);
  return mark ? [mark, text ? [{ ...first, text }, ...rest] : rest] : undefined;
}

function markPage(blocks: Block[], body: Body, identify: () => string): void {
  const isSmall = (block: Block): boolean => firstOf(block).size < 0.96 * body.size;
  // The notes of a table stay under it, as the next table starts from "a" again.
  const lines = blocks
    .filter(({ kind }) => kind !== "code" && kind !== "table")
    .flatMap((it) => it.lines);
  const raised = lines.flatMap((line) =>
    line.spans.filter(
      (span, index) => index > 0 && span.script === "sup" && !line.spans[index - 1]!.font.math,
    ),
  );
  if (raised.length === 0) return;
  const marks = groupBy(raised, (span) => markOf(span.text));
  const opens = (block: Block): boolean => firstOf(block).spans[0]!.script === "sup";
  const text = blocks.filter((block) => !isSmall(block) && !opens(block)).map(lastOf);
  // Numbered references look like notes too, but few of them are cited on their own page.
  const listed = blocks
    .filter((block) => isSmall(block) && !opens(block))
    .flatMap((block) => /^\[?(\d+)[.\]]? /.exec(firstOf(block).text)?.[1] ?? []);
  const isListed = listed.length > 2 && share(listed, (mark) => marks.has(mark)) < 0.8;
  let open: Block | undefined;
  for (const block of blocks) {
    const line = firstOf(block);
    const isAtFoot =
      (isSmall(block) || opens(block)) &&
      !text.some((it) => it.y > line.y && overlap(it, line) > 0);
    const [mark = "", spans = []] = (isAtFoot && block.kind === "text" && withoutMark(line)) || [];
    const references = marks.get(mark);
    if (references && spans.length > 0 && !(isListed && listed.includes(mark) && !opens(block))) {
      open = Object.assign(block, { kind: "note", identifier: identify() });
      block.lines[0] = lineOf(spans, line.page);
      // A raised 2 after a unit is a power. Authors, though, may share one note.
      const likely = references.filter((span) => !isPower(span, lines));
      for (const span of likely.length > 0 ? likely : references.slice(0, 1))
        span.note = block.identifier;
      marks.delete(mark);
    } else if (open && isAtFoot && !mark && block.kind !== "caption" && isNextIn(open, line)) {
      open = Object.assign(block, { kind: "note", identifier: open.identifier });
    } else open = undefined;
  }
}

function isPower(span: Span, lines: Line[]): boolean {
  const { spans } = lines.find((line) => line.spans.includes(span))!;
  return /(?:^|[\s(/])\p{L}{1,2}$|\d$/u.test(spans[spans.indexOf(span) - 1]!.text);
}

function isNextIn(note: Block, line: Line): boolean {
  const last = lastOf(note);
  return sameSize(line.size, last.size) && line.y > last.y && line.y - last.y < 2 * line.size;
}

/** Marks the notes at the foot of each page whose marks stand raised in its text, and those marks. */
export function markFootnotes(blocks: Block[], body: Body): void {
  let count = 0;
  for (const page of groupBy(blocks, (block) => firstOf(block).page).values())
    markPage(page, body, () => String(++count));
}
