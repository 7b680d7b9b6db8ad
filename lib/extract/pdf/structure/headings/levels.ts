import { commonest, firstOf, groupBy, share, textOf } from "../../measures";
import type { Block, Line } from "../../model";
import { inCapitals, isUsualHeading } from "../../wording";
import { numberOf, styleOf } from "./looks";

function depthOfNumber(block: Block, hasRoman: boolean): number | undefined {
  const number = numberOf(block)?.replace(/[.\s|]+$/, "");
  if (!number) return undefined;
  if (!hasRoman || /[. ]/.test(number)) return number.split(".").length;
  return /^[IVX]+$/.test(number) ? 1 : /^[A-Z]$/.test(number) ? 2 : 3;
}

function prominence({ size, font, text }: Line): number {
  return size + (inCapitals(text) ? 1.2 : 0) + (font.bold ? 0.6 : 0) - (font.italic ? 0.4 : 0);
}

/** A heading with no stated level takes that of its number, of its like, or of its type's rank. */
export function setLevels(headings: Block[]): void {
  const hasRoman = headings.some((block) => firstOf(block).text.startsWith("II. "));
  const offsets = headings.flatMap((it) =>
    it.level && depthOfNumber(it, hasRoman) ? [it.level - depthOfNumber(it, hasRoman)!] : [],
  );
  const offset = commonest(offsets, (it) => it) ?? 0;
  for (const block of headings) {
    const depth = depthOfNumber(block, hasRoman);
    if (depth) block.level ??= Math.max(1, depth + offset);
  }
  const styles = [...groupBy(headings, styleOf).values()]
    .map((group) => ({
      group,
      rank: prominence(firstOf(group[0]!)),
      level: commonest(
        group.flatMap((it) => it.level ?? []),
        (it) => it,
      ),
    }))
    .sort((a, b) => b.rank - a.rank);
  let above = 0;
  styles.forEach(({ group, level }, index) => {
    const below = styles.slice(index + 1).find((it) => it.level)?.level ?? Infinity;
    const isUsual = share(group, (block) => isUsualHeading(textOf(block))) > 0.5;
    const own = level ?? (isUsual ? 1 + Math.max(0, offset) : Math.min(above + 1, below));
    for (const block of group) block.level ??= own;
    if (level || group.length > 1 || isUsual) above = Math.max(above, own);
  });
}
