// Headings that the PDF names itself, in its tags or its outline.
import { lineOf } from "../../layout/lines";
import { firstOf, groupBy, textOf } from "../../measures";
import type { Block, Body, Bookmark, Line } from "../../model";
import { CAPTION, keyOf, SECTION_NUMBER } from "../../wording";

const LONGEST = 250;

export function markTagged(blocks: Block[]): void {
  for (const block of blocks) {
    const level = /^H(\d?)$/.exec(firstOf(block).spans[0]!.tag?.role ?? "")?.[1];
    if (level === undefined || block.kind === "table" || block.kind === "caption") continue;
    if (textOf(block).length < LONGEST)
      Object.assign(block, { kind: "heading", level: +level || undefined });
  }
}

/** Parts a block after so many spans. */
export function splitAfter(block: Block, count: number): [Line[], Line[]] {
  const [head, rest]: [Line[], Line[]] = [[], []];
  for (const line of block.lines) {
    if (count >= line.spans.length) head.push(line);
    else if (count <= 0) rest.push(line);
    else {
      const spans = line.spans.map((span) => ({ ...span }));
      head.push(lineOf(spans.slice(0, count), line.page));
      // The stop that closes a heading may be in the type of the text.
      spans[count]!.text = spans[count]!.text.replace(/^[.:] (?=.)/, "");
      rest.push(lineOf(spans.slice(count), line.page));
    }
    count -= line.spans.length;
  }
  return [head, rest];
}

/** A stretch at the start of a block that may be a heading, by its words with or without their number. */
interface Opening {
  block: Block;
  key: string;
  /** How many spans it has. */
  count: number;
  isWhole: boolean;
}

const keysOf = (text: string): string[] => [
  ...new Set([text, text.replace(SECTION_NUMBER, "").replace(/^[A-Z] /, "")].map(keyOf)),
];

/** A heading ends with its block, with its first line, or where the plain type starts. */
function openingsOf(block: Block, body: Body): Opening[] {
  const lines = block.lines.slice(0, 3);
  const spans = lines.flatMap((line) => line.spans);
  const texts = lines.flatMap((line) =>
    line.spans.map((span, index) => (index > 0 && !span.spaced ? span.text : ` ${span.text}`)),
  );
  const whole = lines.length === block.lines.length ? spans.length : 0;
  const plain = spans.findIndex((span) => body.isPlain(span.font) && /\p{L}{2}/u.test(span.text));
  const counts = new Set([Math.max(0, plain), firstOf(block).spans.length, whole]);
  return [...counts].flatMap((count) => {
    const text = texts.slice(0, count).join("").trim();
    if (!text || text.length > LONGEST) return [];
    return keysOf(text).map((key) => ({ block, key, count, isWhole: count === whole }));
  });
}

/** A bookmark's words may stand on its page more than once. Zero rules an opening out. */
function weightOf({ block, isWhole }: Opening, body: Body): number {
  const { text, spans } = firstOf(block);
  const { size, font } = spans[0]!;
  const isPlain = body.isPlain(font) && size < 1.05 * body.size;
  if (isPlain && !isWhole && !SECTION_NUMBER.test(text)) return 0;
  return size + (isWhole ? 2 : 0) + (isPlain ? 0 : 1);
}

/** Marks what the outline names, and parts a heading from text that it runs into. Gives the blocks. */
export function markBookmarked(blocks: Block[], bookmarks: Bookmark[], body: Body): Block[] {
  const wanted = bookmarks.filter(({ title }) => !CAPTION.test(title));
  const pages = groupBy(blocks, (block) => firstOf(block).page);
  const rests = new Map<Block, Block>();
  const taken = new Set<Block>();
  for (const [page = 0, marks] of groupBy(wanted, (it) => it.page)) {
    // A bookmark may point to the foot of the page before its heading.
    const near = [...(pages.get(page) ?? []), ...(pages.get(page + 1)?.slice(0, 2) ?? [])];
    const openings = near
      .filter(({ kind }) => ["text", "code", "heading"].includes(kind))
      .flatMap((block) => openingsOf(block, body));
    const byKey = groupBy(openings, ({ key }) => key);
    for (const { title, level } of marks) {
      const [best] = keysOf(title)
        .flatMap((key) => (key && byKey.get(key)) || [])
        .filter((it) => !taken.has(it.block) && weightOf(it, body) > 0)
        .sort((a, b) => weightOf(b, body) - weightOf(a, body));
      if (!best) continue;
      const [lines, rest] = splitAfter(best.block, best.count);
      if (rest.length > 0) rests.set(best.block, { kind: "text", lines: rest });
      taken.add(Object.assign(best.block, { kind: "heading", level, lines }));
    }
  }
  return blocks.flatMap((block) => (rests.has(block) ? [block, rests.get(block)!] : [block]));
}
