import { writeMarkdown } from "../../../../lib/core/notes/text/markdown/write";
import { convertPdf } from "../../../../lib/extract/pdf/convert-pdf";
import { makePdf, type Extras } from "./make-pdf";

export const TAGS = [
  "The tags were fixed with suction cups from a small boat",
  "and came off by themselves after a few hours, when we",
  "found them again by their radio signal and read them.",
];
export const LUNGE = [
  "Each lunge takes in a volume of water that is larger than",
  "the animal itself, and so the drag on the open jaws brings",
  "the whale almost to rest before it can filter the krill.",
];
export const [tags, lunge] = [TAGS.join(" "), LUNGE.join(" ")];

/** The Markdown of each block. */
export async function blocksOf(pages: string[][], extras?: Extras) {
  const { tree } = await convertPdf(makePdf(pages, extras));
  return tree.children.map((node) => writeMarkdown({ type: "root", children: [node] }).trim());
}
