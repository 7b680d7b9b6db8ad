// Headings that the PDF names itself, in its tags or its outline.
import { lineOf } from "../layout/lines";
import { firstOf, groupBy, textOf } from "../measures";
import type { Block, Body, Bookmark, Line } from "../model";
import { CAPTION, keyOf, SECTION_NUMBER } from "../wording";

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
      rest.push(lineOf(spans.slice(count), line.page));
    }
    count -= line.spans.length;
  }
  return [head, rest];
}

/** The words of a block up to the end of each of its first spans, with and without their number. */
function openings(block: Block): { keys: string[]; count: number; isWhole: boolean }[] {
  const spans = block.lines.slice(0, 3).flatMap((line) => line.spans);
  const whole = spans.map((span, index) =>
    index > 0 && span.spaced === false && !block.lines.some((line) => line.spans[0] === span)
      ? span.text
      : ` ${span.text}`,
  );
  const changes = spans.findIndex(
    (span, index) =>
      index > 0 &&
      span.font !== spans[index - 1]!.font &&
      /\p{L}{2}/u.test(whole.slice(0, index).join("")),
  );
  const counts = new Set([
    changes,
    firstOf(block).spans.length,
    block.lines.length > 3 ? -1 : spans.length,
  ]);
  return [...counts].flatMap((count) => {
    const text = whole.slice(0, Math.max(count, 0)).join("").trim();
    if (!text || text.length > LONGEST) return [];
    const bare = text.replace(SECTION_NUMBER, "").replace(/^[A-Z] /, "");
    const keys = bare === text ? [keyOf(text)] : [keyOf(text), keyOf(bare)];
    return [{ keys, count, isWhole: count === spans.length && block.lines.length <= 3 }];
  });
}

/** Marks what the outline names, and parts a heading from text that it runs into. Gives the blocks. */
export function markBookmarked(blocks: Block[], bookmarks: Bookmark[], body: Body): Block[] {
  const wanted = groupBy(
    bookmarks.filter(({ title }) => !CAPTION.test(title)),
    ({ page }) => page,
  );
  const pages = groupBy(blocks, (block) => firstOf(block).page);
  const rests = new Map<Block, Block>();
  for (const [page = 0, marks] of wanted) {
    const near = [...(pages.get(page) ?? []), ...(pages.get(page + 1)?.slice(0, 2) ?? [])];
    const candidates = near
      .filter((block) => ["text", "code", "heading"].includes(block.kind))
      .flatMap((block) =>
        openings(block).flatMap(({ keys, ...rest }) =>
          keys.map((key) => ({ key, block, ...rest })),
        ),
      );
    const byKey = groupBy(candidates, ({ key }) => key);
    const taken = new Set<Block>();
    for (const { title, level } of marks) {
      const keys = [title, title.replace(SECTION_NUMBER, "").replace(/^[A-Z] /, "")].map(keyOf);
      const weightOf = ({ block, isWhole, key }: (typeof candidates)[number]): number => {
        const { size, font } = firstOf(block).spans[0]!;
        const isPlain = body.isPlain(font) && size < 1.05 * body.size;
        if (isPlain && !isWhole && !SECTION_NUMBER.test(firstOf(block).text)) return 0;
        return size + (isWhole ? 2 : 0) + (isPlain ? 0 : 1) + (key === keys[0] ? 1 : 0);
      };
      const [best] = keys
        .flatMap((key) => (key && byKey.get(key)) || [])
        .filter((it) => !taken.has(it.block) && weightOf(it) > 0)
        .sort((a, b) => weightOf(b) - weightOf(a));
      if (!best) continue;
      const [lines, rest] = splitAfter(best.block, best.count);
      if (rest.length > 0) rests.set(best.block, { kind: "text", lines: rest });
      taken.add(Object.assign(best.block, { kind: "heading", level, lines }));
    }
  }
  return blocks.flatMap((block) => (rests.has(block) ? [block, rests.get(block)!] : [block]));
}
