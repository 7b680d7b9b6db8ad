import { cut, overlap, share } from "../measures";
import type { Page, Span } from "../model";

const isNumber = (span: Span): boolean => /^\d{1,4}$/.test(span.text);

/** Numbers that count up beside the page's prose, with no other text above or below them. */
function lineNumbers({ spans }: Page): Span[] {
  const numbers = spans.filter(isNumber);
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
    const isTiny = share(beside, (it) => bottom.size < 0.75 * it.size) > 0.7;
    return isClear && (isOutside || isTiny) && prose > stack.length / 4 ? stack : [];
  });
}

/** Takes out the numbers in a manuscript's margin. A table's or a listing's are on too few pages. */
export function dropLineNumbers(pages: Page[]): void {
  const found = pages.map(lineNumbers);
  if (share(found, (numbers) => numbers.length) < 0.4) return;
  // A page with a large figure has too few to tell, so they are known by their type and place.
  const signsOf = ({ font, size, left, right }: Span): string[] =>
    [`${left.toFixed()}<`, `${right.toFixed()}>`].map(
      (edge) => `${edge}${size.toFixed(1)} ${font.name}`,
    );
  const known = new Set(found.flat().flatMap(signsOf));
  for (const page of pages)
    page.spans = page.spans.filter(
      (span) => !isNumber(span) || !signsOf(span).some((it) => known.has(it)),
    );
}
