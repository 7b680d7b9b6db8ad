import type { Colour } from "../../../core/notes/colours";
import type { PdfHighlight } from "../converted";
import type { Point } from "../model";
import { plainCharacters } from "./characters";

/** What is used of pdf.js's data on an annotation. */
export interface Annotation {
  subtype: string;
  rect: number[];
  quadPoints?: ArrayLike<number>;
  url?: string;
  color?: ArrayLike<number> | null;
  contentsObj?: { str: string };
  overlaidText?: string;
}

const MARKS = new Set(["Highlight", "Underline", "Squiggly", "StrikeOut"]);
const HUES: [below: number, colour: Colour][] = [
  [18, "pink"],
  [72, "yellow"],
  [170, "green"],
  [250, "blue"],
  [295, "purple"],
  [360, "pink"],
];

function nearestColour(rgb: Annotation["color"]): Colour {
  const [red = 0, green = 0, blue = 0] = Array.from(rgb ?? []);
  if (Math.max(red, green, blue) - Math.min(red, green, blue) < 16) return "yellow";
  const angle = Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue);
  const hue = ((angle * 180) / Math.PI + 360) % 360;
  return HUES.find(([below]) => hue < below)?.[1] ?? "yellow";
}

const commentOf = ({ contentsObj }: Annotation): string =>
  (contentsObj?.str ?? "").replace(/\r\n?/g, "\n").trim();

/** A highlight, and where it starts on its page. */
export interface Marked extends PdfHighlight {
  at: Point;
}

/** The text of each still has the ends of its lines. */
export function highlightsOf(
  annotations: Annotation[],
  page: number,
  place: (x: number, y: number) => Point,
): Marked[] {
  return annotations.flatMap((annotation) => {
    if (["Link", "Popup", "Widget"].includes(annotation.subtype)) return [];
    const marked = MARKS.has(annotation.subtype) ? (annotation.overlaidText ?? "") : "";
    const text = marked.trim().split("\n").map(plainCharacters).join("\n");
    const comment = commentOf(annotation);
    const [left = 0, , , top = 0] = annotation.rect;
    const at = place(annotation.quadPoints?.[0] ?? left, annotation.quadPoints?.[1] ?? top);
    return text || comment
      ? [{ text, comment, colour: nearestColour(annotation.color), page, at }]
      : [];
  });
}
