import { cut, overlap, share } from "../measures";
import type { Page, Span } from "../model";

/** Numbers that count up beside the page's prose, with no other text above or below them. */
function lineNumbers({ spans }: Page): Span[] {
  const numbers = spans.filter((span) => /^\d{1,4}$/.test(span.text));
  const stacks = cut(
    numbers.sort((a, b) => a.left - b.left),
    (span, last) => span.left > last.right,
  );
  return stacks.flatMap((stack) => {
    if (stack.length < 5) return [];
    stack.sort((a, b) => a.y - b.y);
    const steps = stack.slice(1).map((span, index) => +span.text - +stack[index]!.text);
    const isEach = stack.length >= 15 && share(steps, (step) => step === 1) > 0.8;
    if (!isEach && share(steps, (step) => step === 5) < 0.8) return [];
    const [top, bottom, members] = [stack[0]!, stack.at(-1)!, new Set(stack)];
    const beside = spans.filter((it) => !members.has(it) && it.y >= top.y && it.y <= bottom.y);
    const isClear = share(beside, (it) => overlap(it, bottom) > 0) < 0.03;
    const isOutside = [0, 1].includes(
      Math.round(share(beside, (it) => it.left > bottom.left) * 20) / 20,
    );
    const prose = beside.filter((it) => it.text.length > 35 && !it.font.mono).length;
    return isClear && isOutside && prose > stack.length / 4 ? stack : [];
  });
}

/** Takes out the numbers in a manuscript's margin. A table's or a listing's are on too few pages. */
export function dropLineNumbers(pages: Page[]): void {
  const found = pages.map((page) => new Set(lineNumbers(page)));
  if (share(found, (numbers) => numbers.size) < 0.4) return;
  pages.forEach((page, index) => {
    page.spans = page.spans.filter((span) => !found[index]!.has(span));
  });
}
