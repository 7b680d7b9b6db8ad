import type { PDFPageProxy } from "pdfjs-dist";
import type { TextContent, TextItem } from "pdfjs-dist/types/src/display/api";
import { commonest, cut, extentOf, groupBy } from "../measures";
import type { Font, Page, Point, Span, Tag } from "../model";
import { highlightsOf, type Annotation, type Marked } from "./annotations";
import { plainCharacters } from "./characters";
import type { Fonts } from "./fonts";
import { withLinks, type LinkArea } from "./links";
import { readTags } from "./tags";

const ARTIFACT: Tag = { role: "Artifact" };
/** The direction of text that runs along no edge, as a watermark does. */
const SLANTED = 4;

type Drawn = { item: TextItem; tag?: Tag; direction: number; isVertical: boolean };

/** Quarter turns to the left. */
function directionOf({ transform }: TextItem, isVertical: boolean): number {
  const turns = Math.atan2(transform[1] as number, transform[0] as number) / (Math.PI / 2);
  if (Math.abs(turns - Math.round(turns)) > 0.1) return SLANTED;
  return (Math.round(turns) + (isVertical ? 7 : 4)) % 4;
}

function upright(view: number[], direction: number, x: number, y: number): Point {
  const [left = 0, bottom = 0, right = 0, top = 0] = view;
  if (direction === 1) return [y - bottom, x - left];
  if (direction === 2) return [right - x, y - bottom];
  return direction === 3 ? [top - y, right - x] : [x - left, top - y];
}

function drawnText({ items, styles }: TextContent, tags?: Map<string, Tag>): Drawn[] {
  const open: (Tag | undefined)[] = [];
  const drawn: Drawn[] = [];
  for (const item of items) {
    if ("str" in item) {
      if (!item.str.trim()) continue;
      const isVertical = styles[item.fontName]?.vertical ?? false;
      drawn.push({ item, tag: open.at(-1), direction: directionOf(item, isVertical), isVertical });
    } else if (item.type === "endMarkedContent") open.pop();
    else if ("tag" in item && item.tag === "Artifact") open.push(ARTIFACT);
    else open.push(tags?.get(item.id) ?? open.at(-1));
  }
  return drawn;
}

function fontOf(fonts: Fonts, name: string): Font {
  const font = fonts.get(name) ?? { name, bold: false, italic: false, mono: false, math: false };
  fonts.set(name, font);
  return font;
}

function spanOf(drawn: Drawn, direction: number, view: number[], fonts: Fonts): Span {
  const { item, tag, isVertical } = drawn;
  const [a = 0, b = 0, c = 0, d = 0, x = 0, y = 0] = item.transform as number[];
  const [left, baseline] = upright(view, direction, x, y);
  return {
    text: plainCharacters(item.str),
    left,
    right: left + (isVertical ? item.height : item.width),
    y: baseline,
    // The height across the baseline, which a slant does not change.
    size: Math.abs(a * d - b * c) / Math.hypot(a, b) || 1,
    font: fontOf(fonts, item.fontName),
    tag,
  };
}

function linkAreas(annotations: Annotation[], view: number[], direction: number): LinkArea[] {
  return annotations.flatMap(({ url, rect, quadPoints }) => {
    if (!url) return [];
    const corners = Array.from(quadPoints ?? []);
    const quads = cut(corners, (_, __, run) => run.length === 8).map((it) => it.slice(2, 6));
    return (quads.length > 0 ? quads : [rect]).map(([x1 = 0, y1 = 0, x2 = 0, y2 = 0]) => {
      const [[a, b], [c, d]] = [upright(view, direction, x1, y1), upright(view, direction, x2, y2)];
      const [top, bottom] = [Math.min(b, d), Math.max(b, d)];
      return { url, left: Math.min(a, c), right: Math.max(a, c), top, bottom };
    });
  });
}

/** Reads a page, turned so that most of its text is upright. */
export async function readPage(
  page: PDFPageProxy,
  fonts: Fonts,
): Promise<Page & { highlights: Marked[] }> {
  const annotations = (await page.getAnnotations().catch(() => [])) as Annotation[];
  const { view } = page;
  const content = await page.getTextContent({
    includeMarkedContent: true,
    disableNormalization: true,
  });
  const isTagged = content.items.some((item) => "id" in item && item.id);
  const drawn = drawnText(content, isTagged ? await readTags(page) : undefined);
  const main =
    commonest(
      drawn,
      (it) => it.direction,
      (it) => it.item.str.length,
    ) ?? 0;
  const spansOf = (some: Drawn[]): Span[] =>
    some.map((it) => spanOf(it, it.direction, view, fonts)).filter((span) => span.text.trim());
  const spans = spansOf(drawn.filter((it) => it.direction === main));

  const [left = 0, bottom = 0, right = 0, top = 0] = view;
  const [width, height] = main % 2 ? [top - bottom, right - left] : [right - left, top - bottom];
  const written = extentOf(spans);
  function isStamp(other: Drawn): boolean {
    const { left, size } = spanOf(other, main, view, fonts);
    if (other.direction === SLANTED) return size > 30 || other.tag === ARTIFACT;
    return (
      left < Math.min(written.left, 0.09 * width) || left > Math.max(written.right, 0.91 * width)
    );
  }
  const others = drawn.filter((it) => it.direction !== main);
  const byDirection = (some: Drawn[]): Span[][] =>
    [...groupBy(some, (it) => it.direction).values()].map(spansOf);
  return {
    number: page.pageNumber,
    width,
    height,
    spans: withLinks(spans, linkAreas(annotations, view, main)),
    turned: byDirection(others.filter((it) => !isStamp(it))),
    stamps: byDirection(others.filter(isStamp)),
    highlights: highlightsOf(annotations, page.pageNumber, (x, y) => upright(view, main, x, y)),
  };
}
