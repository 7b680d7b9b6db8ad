import { makePdf } from "../../lib/extract/pdf/make-pdf";

const literal = (text: string) => `(${text.replace(/[()\\]/g, "\\$&")})`;
const line = (x: number, y: number, size: number, text: string, font = "R") =>
  `BT /${font} ${size} Tf ${x} ${y} Td ${literal(text)} Tj ET`;

/** A PDF with a page for each content stream. `marks` are the annotations of the first. */
const pdfOf = (contents: string[], marks: string[] = []) =>
  makePdf(
    contents.map((content) => [content]),
    { marks: [marks] },
  );

const column = (x: number, top: number, lines: string[]) =>
  lines.map((text, at) => line(x, top - 12 * at, 10, text));

export const PAPER_TITLE = "Lunge Feeding in Rorqual Whales";
export const MARKED = "Each lunge takes in a volume of water that is larger";

/** A two-column paper with a DOI, and one highlight with a comment. */
export function paperPdf(doi = "10.5555/lunge.2019", title = PAPER_TITLE, pinned = "") {
  const page = [
    line(160, 720, 20, title, "B"),
    line(220, 690, 12, "Ada van Beneden and Kim Lacepede"),
    line(72, 650, 12, "Abstract", "B"),
    ...column(72, 632, [
      "We measure how the largest whales feed, with tags that",
      "record the speed and the depth of each animal at sea,",
      "and find that the gain of a lunge grows with the body.",
    ]),
    line(72, 580, 12, "1 Introduction", "B"),
    ...column(72, 562, [
      MARKED,
      "than the animal itself, and so the drag on the open jaws",
      "brings the whale almost to rest before it can begin to",
      "filter the krill from the water through the plates that",
    ]),
    ...column(320, 650, [
      "hang from its upper jaw. The filtering takes about a",
      "minute, in which the animal glides and makes ready for",
      "the next approach to the swarm, from below as a rule.",
    ]),
    line(320, 598, 12, "2 Method", "B"),
    ...column(320, 580, [
      "The tags were fixed with suction cups from a small boat",
      "and came off by themselves after a few hours, when we",
      "found them again by their radio signal and read them.",
      "No animal was tagged twice in the course of a summer.",
    ]),
    line(72, 60, 8, "Journal of Baleen Studies 12 (2019) 101-102"),
    line(320, 60, 8, `https://doi.org/${doi}`),
  ];
  const highlight =
    "<</Type/Annot/Subtype/Highlight/Rect[70 559 300 571]/C[0.3 0.9 0.3]" +
    "/QuadPoints[70 571 300 571 70 559 300 559]/Contents(Check this figure)>>";
  return pdfOf(
    [page.join("\n")],
    pinned
      ? [highlight, `<</Type/Annot/Subtype/Text/Rect[400 100 420 120]/Contents(${pinned})>>`]
      : [highlight],
  );
}

export const scanPdf = () => pdfOf(["0.5 g 72 72 400 600 re f"]);

/** It takes some seconds to read. */
export function longPdf() {
  const lines = Array.from({ length: 55 }, (_, at) => `Line ${at} of a long report on whales.`);
  return pdfOf(Array.from({ length: 1900 }, () => column(72, 730, lines).join("\n")));
}

export const servedPdf = (body: Buffer) => ({
  body,
  headers: { "Content-Type": "application/pdf" },
});
