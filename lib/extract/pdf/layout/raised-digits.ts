import { widthOf } from "../measures";
import type { Page, Span } from "../model";

const RAISED = /([⁰¹²³⁴-⁹]+)/;

function parted(span: Span): Span[] {
  const pitch = widthOf(span) / span.text.length;
  let right = span.left;
  return span.text.split(RAISED).flatMap((text, index) => {
    const left = right;
    right += pitch * text.length;
    if (!text.trim()) return [];
    if (index % 2 === 0) return [{ ...span, text, left, right }];
    return [
      {
        ...span,
        text: text.normalize("NFKC"),
        left,
        right,
        size: 0.7 * span.size,
        y: span.y - 0.35 * span.size,
      },
    ];
  });
}

/** Some fonts mark footnotes with characters of their own. They become small, raised digits like the rest. */
export function plainRaisedDigits(pages: Page[]): void {
  for (const page of pages) {
    if (page.spans.some((span) => span.text.search(RAISED) === 0))
      page.spans = page.spans.flatMap((span) =>
        RAISED.test(span.text) && !span.font.mono ? parted(span) : [span],
      );
  }
}
