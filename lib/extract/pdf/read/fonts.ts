import type { PDFDocumentProxy } from "pdfjs-dist";
import { commonest, groupBy, lengthOf, share, widthOf } from "../measures";
import type { Font, Page, Span } from "../model";
import type { Pause } from "./pause";

/** The fonts of a document by pdf.js's ids. */
export type Fonts = Map<string, Font>;

const BOLD = /bold|black|heavy|demi|medi|semib|^(cm|sf|ec|tc)(ss)?[bs]x|^cmb\d|^sfrb/i;
const BOLD_SUFFIX = /[-.,+_](B|BI|Bd|BdIt|BdCn|Sb|Md|Hv|Blk)(\b|_)|^Lin\w+[TO][BZ]I?$/;
const ITALIC = /ital|obli|slant|kursiv|^(cm|sf|ec)(bx)?(ti|sl|ssi|bi|si)\d/i;
const ITALIC_SUFFIX = /[-.,+_]B?I(\b|_)|It$|^Lin\w+[TO][BZ]?I$/;
const MONO =
  /mono(?!type)|courier|consol|menlo|monaco|typewriter|nimbusmon|cursor|code|^(cm|sf|ec)(sl|i)?(tt|st|it)\d|^t(1?x|1x)b?tt/i;
const MATH =
  /math|^(cm|lm)(mi|sy|ex|bsy)|^ms[ab]m|^eu[fsr][mb]|^r?[tp]x(mi|sy|ex)|^rsfs|^mt(mi|sy|ex)/i;

function describe(font: Font, fullName: string): void {
  const name = fullName.replace(/^[A-Z]{6}\+/, "").replace(/\+\w\w$|-Identity-H$/, "");
  font.name = name;
  font.bold = BOLD.test(name) || BOLD_SUFFIX.test(name);
  font.italic = ITALIC.test(name) || ITALIC_SUFFIX.test(name);
  font.math = MATH.test(name);
  font.mono = MONO.test(name.replace(/unicode/i, ""));
}

/** Whether all letters are equally wide, if there are enough words to tell. */
function isEven(spans: Span[]): boolean | undefined {
  const pitches = new Map<string, number>();
  for (const span of spans) {
    if (pitches.size >= 40) break;
    if (/^[!-~]{2,}$/.test(span.text) && /[a-z]/.test(span.text))
      pitches.set(span.text, widthOf(span) / span.size / span.text.length);
  }
  if (pitches.size < 5) return undefined;
  const sorted = [...pitches.values()].sort((a, b) => a - b);
  const middle = sorted[sorted.length >> 1]!;
  return share(sorted, (pitch) => Math.abs(pitch - middle) < 0.005 * middle) > 0.8;
}

/** Few pages that between them use every font that spells words, but for a chart's small print. */
function coveringPages(pages: Page[]): number[] {
  const usual =
    commonest(
      pages.flatMap((page) => page.spans),
      (span) => span.size,
      lengthOf,
    ) ?? 0;
  let wanted = pages.map(({ number, spans }) => {
    const fonts = new Set<Font>();
    for (const { font, text, size } of spans)
      if (size > 0.7 * usual && !fonts.has(font) && /\p{L}{2}/u.test(text)) fonts.add(font);
    return { number, fonts };
  });
  const chosen: number[] = [];
  while ((wanted = wanted.filter(({ fonts }) => fonts.size > 0)).length > 0) {
    const best = wanted.reduce((a, b) => (b.fonts.size > a.fonts.size ? b : a));
    chosen.push(best.number);
    for (const font of [...best.fonts]) for (const { fonts } of wanted) fonts.delete(font);
  }
  return chosen;
}

/**
 * Fills in each font's name and style. pdf.js tells a name only when it prepares to draw a page,
 * which takes as long as reading it, so only a few pages are prepared.
 */
export async function nameFonts(
  pdf: PDFDocumentProxy,
  pages: Page[],
  fonts: Fonts,
  pause: Pause,
): Promise<void> {
  const unnamed = new Map(fonts);
  for (const number of coveringPages(pages)) {
    await pause();
    const page = await pdf.getPage(number);
    await page.getOperatorList({ annotationMode: 0 }).catch(() => undefined);
    for (const [id, font] of unnamed) {
      if (!page.commonObjs.has(id)) continue;
      const { name } = (page.commonObjs.get(id) ?? {}) as { name?: string };
      if (name && name !== "Type3") describe(font, name);
      unnamed.delete(id);
    }
    page.cleanup();
  }
  const all = pages.flatMap((page) => page.spans);
  for (const [font, spans] of groupBy(all, (span) => span.font)) {
    font.mono ||= !font.math && (isEven(spans) ?? false);
  }
}
